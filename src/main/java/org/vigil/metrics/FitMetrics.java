package org.vigil.metrics;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The state of the fits. It is read from the database, so every instance reports it, whichever did the fitting. */
@Component
class FitMetrics implements MeterBinder {

    /** A refit is a fit that was meant to become active. One made for comparison is not. */
    private static final String FIGURES = """
            select active.id as active_id,
                   (active.origin = 'starter')::int as starter,
                   case when active.origin <> 'starter' then extract(epoch from now() - active.finished_at) end as active_age,
                   extract(epoch from now() - refit.finished_at) as refit_age,
                   extract(epoch from refit.finished_at - refit.started_at) as refit_duration,
                   (refit.status is not distinct from 'succeeded')::int as succeeded,
                   (refit.status is not distinct from 'rejected')::int as rejected,
                   (refit.status is not distinct from 'failed')::int as failed,
                   (select count(*) from fits where finished_at is null) as unfinished
            from (select) one_row
            left join fits active on active.active
            left join (select * from fits where activate and origin <> 'starter' and finished_at is not null
                       order by finished_at desc limit 1) refit on true""";

    /** One query serves all the gauges of a scrape. */
    private final LoadingCache<String, Map<String, ?>> figures;

    // The database is looked up late, because its own meters need the registry that needs this binder.
    FitMetrics(ObjectProvider<JdbcClient> jdbc) {
        figures = Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(1)).build(sql -> {
            try {
                return jdbc.getObject().sql(sql).query().singleRow();
            } catch (DataAccessException databaseAway) {
                return Map.of();
            }
        });
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        List.of(
                        gauge("active.fit.id", "active_id", "The id of the fit that answers"),
                        gauge("active.fit.starter", "starter", "1 while the starter model answers"),
                        gauge("active.fit.age.seconds", "active_age", "Time since the active fit finished"),
                        gauge("last.refit.age.seconds", "refit_age", "Time since the last refit ended"),
                        gauge("last.refit.duration.seconds", "refit_duration", "How long the last refit ran"),
                        gauge("fits.unfinished", "unfinished", "Fits that are queued or running"))
                .forEach(gauge -> gauge.register(registry));
        for (String result : List.of("succeeded", "rejected", "failed")) {
            gauge("last.refit.result", result, "1 for the way that the last refit ended")
                    .tag("result", result)
                    .register(registry);
        }
    }

    private Gauge.Builder<Supplier<Number>> gauge(String name, String column, String description) {
        Supplier<Number> value = () -> figures.get(FIGURES).get(column) instanceof Number number ? number : Double.NaN;
        return Gauge.builder("vigil." + name, value).description(description);
    }
}
