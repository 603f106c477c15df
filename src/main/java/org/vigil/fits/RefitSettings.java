package org.vigil.fits;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param cron six fields, seconds first, in the service's time zone; "-" turns the nightly refit off
 * @param threads 0 for one on each core
 * @param keep how many fits that were ever active stay whole, and how many others
 */
@ConfigurationProperties("vigil.refit")
record RefitSettings(
        @DefaultValue("0 0 2 * * *") String cron,
        @DefaultValue("0") int threads,
        @DefaultValue("30") int keep,
        @DefaultValue("20") int maxQueued) {

    RefitSettings {
        if (threads < 0 || keep < 1 || maxQueued < 1) {
            throw new IllegalArgumentException(
                    "Under vigil.refit, threads must be 0 or more, and keep and max-queued 1 or more.");
        }
    }

    int threadsToUse() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }
}
