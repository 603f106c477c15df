package org.vigil.fits;

import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.CronSchedule;
import java.time.Clock;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Queues one refit at each due time, however many instances there are. One missed while all were down is made up. */
@Configuration(proxyBeanMethods = false)
class NightlyRefit {

    @Bean
    RecurringTask<Void> nightlyRefitTask(FitQueue queue, RefitSettings settings, Clock clock) {
        return Tasks.recurring("nightly-refit", schedule(settings.cron(), clock))
                .execute((instance, context) -> queue.submitNightly());
    }

    private static CronSchedule schedule(String cron, Clock clock) {
        try {
            return new CronSchedule(cron, clock.getZone());
        } catch (IllegalArgumentException unreadable) {
            throw new IllegalArgumentException(
                    "vigil.refit.cron needs six fields, seconds first, as in \"0 0 2 * * *\"; or \"-\" for never. "
                            + unreadable.getMessage());
        }
    }
}
