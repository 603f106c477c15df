package org.vigil.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vigil.testing.TestService;

class FitMetricsTest {

    private static final double HOUR = 3600;

    private final TestService service = TestService.shared().reset();

    @AfterEach
    void empty() {
        service.reset();
    }

    @Test
    void theStarterHasNoAgeAndThereIsNoLastRefit() {
        await().untilAsserted(() -> assertThat(scrape())
                .containsEntry("active_fit_starter", 1.0)
                .containsEntry("active_fit_age_seconds", Double.NaN)
                .containsEntry("last_refit_age_seconds", Double.NaN)
                .containsEntry(result("succeeded"), 0.0)
                .containsEntry(result("failed"), 0.0));
    }

    @Test
    void aFailedNightShowsBesideTheAgeOfTheFitThatStillAnswers() {
        service.sql().sql("update fits set active = false").update();
        long active = insertFit("succeeded", true, 30);
        insertFit("failed", true, 6);
        insertFit("rejected", false, 1);

        await().untilAsserted(() -> {
            Map<String, Double> gauges = scrape();
            assertThat(gauges)
                    .containsEntry("active_fit_id", (double) active)
                    .containsEntry("active_fit_starter", 0.0)
                    .containsEntry("last_refit_duration_seconds", 45.0)
                    .containsEntry("fits_unfinished", 0.0)
                    .containsEntry(result("succeeded"), 0.0)
                    .containsEntry(result("rejected"), 0.0)
                    .containsEntry(result("failed"), 1.0);
            assertThat(gauges.get("active_fit_age_seconds")).isBetween(30 * HOUR, 31 * HOUR);
            assertThat(gauges.get("last_refit_age_seconds")).isBetween(6 * HOUR, 7 * HOUR);
        });
    }

    private long insertFit(String status, boolean refit, int hoursAgo) {
        return service.sql()
                .sql("""
                        insert into fits (format_version, status, origin, seed, reuse_specification, activate, active,
                                          pruned, fraction, requested_at, started_at, finished_at)
                        select 1, :status, 'schedule', 1, true, :refit, :status = 'succeeded',
                               false, 1, ended - interval '1 minute', ended - interval '45 seconds', ended
                        from (select now() - make_interval(hours => :hoursAgo) as ended) fit returning id""")
                .params(Map.of("status", status, "refit", refit, "hoursAgo", hoursAgo))
                .query(Long.class)
                .single();
    }

    private static String result(String result) {
        return "last_refit_result{result=\"" + result + "\"}";
    }

    private Map<String, Double> scrape() {
        return service.client()
                .get("/actuator/prometheus")
                .expect(200)
                .text()
                .lines()
                .filter(line -> line.startsWith("vigil_"))
                .map(line -> line.substring("vigil_".length()).split(" ", 2))
                .collect(Collectors.toMap(sample -> sample[0], sample -> Double.valueOf(sample[1])));
    }
}
