package org.vigil.access;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What browsers may do.
 *
 * @param idleTimeout a session ends after this long without a request
 * @param maxSessionAge and after this long in any case
 * @param allowedOrigins the frontends that may call the API from another origin
 * @param frameAncestors the EHRs that may show the pages in a frame
 */
@ConfigurationProperties("vigil.browser")
record BrowserSettings(
        @DefaultValue("30m") Duration idleTimeout,
        @DefaultValue("12h") Duration maxSessionAge,
        @DefaultValue List<String> allowedOrigins,
        @DefaultValue List<String> frameAncestors) {

    private static final Pattern ORIGIN = Pattern.compile("https?://([a-zA-Z0-9.-]+|\\[[0-9a-f:]+])(:\\d+)?");

    BrowserSettings {
        if (idleTimeout.toMinutes() < 1 || maxSessionAge.toMinutes() < 1) {
            throw new IllegalArgumentException("A session must last a minute or more. Give a unit, as in 30m.");
        }
        allowedOrigins.forEach(BrowserSettings::requireOrigin);
        frameAncestors.forEach(BrowserSettings::requireOrigin);
    }

    private static void requireOrigin(String origin) {
        if (!ORIGIN.matcher(origin).matches()) {
            throw new IllegalArgumentException("'" + origin
                    + "' is not an origin. Write it as https://ehr.example.org, with no path and no wildcard.");
        }
    }
}
