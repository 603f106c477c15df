package org.vigil.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.vigil.fits.TestFits;
import org.vigil.testing.Client;
import org.vigil.testing.JarProcess;
import org.vigil.testing.Response;
import org.vigil.testing.TestPostgres;
import org.vigil.testing.WholePatient;
import tools.jackson.databind.JsonNode;

/** Two processes on one external PostgreSQL. The last tests take the database away, and kill an instance. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoInstancesIT {

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    static Path folder;

    private static TestPostgres.Login database;
    private static JdbcClient sql;
    private static Relay relay;
    private static List<JarProcess> instances = List.of();
    private static Client first;
    private static Client second;

    @BeforeAll
    static void startTogetherAndFit() throws IOException {
        database = TestPostgres.newDatabase();
        sql = JdbcClient.create(new DriverManagerDataSource(database.url(), database.user(), database.password()));
        relay = new Relay(database);
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.put("spring.datasource.url", relay.url());
        settings.put("vigil.refit.cron", "0 0 2 29 2 *");
        settings.put("db-scheduler.polling-interval", "100ms");
        // The second runs straight from the jar, as on systems other than Linux.
        Map<String, String> packed = new HashMap<>(settings);
        packed.put("vigil.start-dir", "-");
        instances = List.of(JarProcess.launch(folder, settings), JarProcess.launch(folder, packed));
        first = instances.get(0).awaitReady().client();
        second = instances.get(1).awaitReady().client();
        Site.importCohort(first);
        Site.addPatient(second, "steady");
        TestFits.fit(second);
    }

    @AfterAll
    static void stop() {
        instances.forEach(JarProcess::close);
        relay.close();
    }

    @Test
    @Order(0)
    void eachServesTheScriptThatTheOthersPageNames() {
        String page = first.unchecked().get("/").expect(200).text();
        String script = page.replaceFirst("(?s).*\"(app/\\w+/main\\.js)\".*", "/$1");

        assertThat(second.unchecked().get("/").text()).isEqualTo(page);
        assertThat(second.unchecked().get(script).expect(200).text())
                .isEqualTo(first.unchecked().get(script).expect(200).text());
    }

    @Test
    @Order(1)
    void concurrentEditsThroughBothLoseNothing() throws Exception {
        Site.addPatient(first, "shared");
        List<Callable<Integer>> writes = new ArrayList<>();
        for (int n = 0; n < 15; n++) {
            Map<String, Object> psa = Site.psa(n);
            Map<String, Object> fields =
                    Map.of("birthDate", "1955-01-01", "diagnosisDate", "2022-01-01", "prostateVolumeCc", 20 + n);
            Client either = n % 2 == 0 ? first : second;
            writes.add(() -> first.post(Site.PATIENTS + "shared/psa", psa).status());
            writes.add(() -> second.post(Site.PATIENTS + "shared/psa", psa).status());
            writes.add(() -> either.put(Site.PATIENTS + "shared", fields).status());
        }
        ExecutorService writers = Executors.newFixedThreadPool(6);
        List<Integer> statuses = new ArrayList<>();
        for (Future<Integer> write : writers.invokeAll(writes)) {
            statuses.add(write.get());
        }
        writers.shutdown();

        assertThat(statuses)
                .containsOnly(200, 201)
                .filteredOn(status -> status == 201)
                .hasSize(15);
        assertThat(Site.psaIds(first, "shared")).hasSize(15).isEqualTo(Site.psaIds(second, "shared"));
        assertThat(second.get(Site.PATIENTS + "shared/revisions")
                        .json()
                        .get("total")
                        .asInt())
                .isEqualTo(1 + 15 + 15);
    }

    @Test
    @Order(2)
    void oneNightlyRefitServesBothAndCountsAWriteDuringItOnce() throws Exception {
        Site.addPatient(first, "rising");
        first.post(Site.PATIENTS + "rising/psa", Site.psa(0)).expect(201);
        Map<String, Object> late = Map.of("date", "2023-06-01", "valueNgMl", 9);
        long earlierFit = Site.prediction(second, "rising").get("fitId").asLong();
        long lateId;
        try (Roadblock snapshots = new Roadblock(database, "fit_snapshots")) {
            assertThat(sql.sql("update scheduled_tasks set execution_time = now() where task_name = 'nightly-refit'")
                            .update())
                    .isOne();
            snapshots.awaitWriterOf("fit_draws");
            lateId = first.post(Site.PATIENTS + "rising/psa", late)
                    .expect(201)
                    .json()
                    .get("id")
                    .asLong();
            assertThat(Site.prediction(second, "rising").get("fitId").asLong()).isEqualTo(earlierFit);
        }
        long nightly = sql.sql("select id from fits where origin = 'schedule'")
                .query(Long.class)
                .single();
        assertThat(TestFits.finished(first, nightly).get("status").asString()).isEqualTo("succeeded");

        JsonNode withLate = Site.prediction(second, "rising");
        assertThat(withLate.get("fitId").asLong()).isEqualTo(nightly);
        assertThat(Site.prediction(first, "rising")).isEqualTo(withLate);
        // The weights are equal exactly when he is as the fit saw him. So it did not see the result, and they add it.
        assertThat(effectiveShare(withLate)).isLessThan(0.9999);
        second.delete(Site.PATIENTS + "rising/psa/" + lateId).expect(204);
        assertThat(effectiveShare(Site.prediction(first, "rising"))).isCloseTo(1, within(1e-9));
        assertThat(sql.sql("select count(*) from fits where origin = 'schedule'")
                        .query(Long.class)
                        .single())
                .isOne();
    }

    @Test
    @Order(3)
    void theSameResultOrSettlementThroughBothCountsOnceAndBothShowOnePlan() {
        Site.addPatient(first, "asked");
        Map<String, Object> results = Map.of(
                "mri", Map.of("date", "2022-10-01", "pirads", 4),
                "genomics", Map.of("date", "2022-07-01", "test", "decipher", "risk", "low"),
                "events", Map.of("date", "2023-09-01", "kind", "five_ari_started"));
        WholePatient here = new WholePatient(first, "asked");
        WholePatient there = new WholePatient(second, "asked");

        results.forEach((kind, result) -> {
            assertThat(throughBoth(client -> client.post(Site.PATIENTS + "asked/" + kind, result)))
                    .containsExactlyInAnyOrder(200, 201);
            assertThat(there.read("").get(kind)).hasSize(1);
        });
        long question = here.ask("2022-11-15", "A. Asked");
        assertThat(Site.prediction(second, "asked").get("provisional").asBoolean())
                .isTrue();
        assertThat(throughBoth(client -> new WholePatient(client, "asked").confirm(question)))
                .containsExactlyInAnyOrder(200, 404);
        assertThat(there.read("").get("biopsies")).hasSize(1);
        assertThat(Site.prediction(second, "asked").get("provisional").asBoolean())
                .isFalse();

        JsonNode earlier = there.read("/plan");
        first.put("/api/v1/protocol", Map.of("key", "canary_pass")).expect(200);
        here.planBiopsy("He is abroad.");
        assertThat(there.read("/plan")).isNotEqualTo(earlier).isEqualTo(here.read("/plan"));
        assertThat(there.read("/plan").toString()).contains("canary_pass", "He is abroad.");
    }

    @Test
    @Order(4)
    void aGradedFitAndTheWayBackToThePapersModelReachBoth() {
        JsonNode paper = Site.prediction(second, "asked");

        JsonNode fit = TestFits.succeed(first, Map.of("model", "graded", "seed", 1));

        JsonNode graded = Site.prediction(second, "asked");
        assertThat(graded.get("fitId")).isEqualTo(fit.get("id"));
        assertThat(graded.get("model").asString()).isEqualTo("graded");
        assertThat(Site.prediction(first, "asked")).isEqualTo(graded);

        second.post("/api/v1/models/paper/activation", null).expect(200);
        assertThat(Site.prediction(first, "asked")).isEqualTo(paper);
    }

    @Test
    @Order(5)
    void theDatabaseGoingAwayGives503AndBothRecover() throws IOException {
        JsonNode before = Site.prediction(first, "steady");

        relay.cut();
        try {
            assertThat(first.get(Site.PATIENTS + "steady")
                            .expectProblem(503, "database_unavailable")
                            .header("Retry-After"))
                    .isNotNull();
            second.post(Site.PATIENTS + "steady/psa", Site.psa(0)).expectProblem(503, "database_unavailable");
            first.anonymous().get("/actuator/health/readiness").expect(503);
            first.anonymous().get("/actuator/health/liveness").expect(200);
        } finally {
            relay.mend();
        }

        for (Client client : List.of(first, second)) {
            await().atMost(PATIENCE).until(() -> client.get("/actuator/health").status() == 200);
            assertThat(Site.prediction(client, "steady")).isEqualTo(before);
        }
    }

    @Test
    @Order(6)
    void whenTheFittingInstanceDiesTheOtherEndsItsFit() throws Exception {
        JsonNode before = Site.prediction(first, "steady");
        JarProcess survivor;
        long refit;
        try (Roadblock snapshots = new Roadblock(database, "fit_snapshots")) {
            refit = TestFits.request(first, Map.of("reuseSpecification", true));
            snapshots.awaitWriterOf("fit_draws");
            int fitting = instances.get(0).output().contains("Fit " + refit + " started") ? 0 : 1;
            survivor = instances.get(1 - fitting);
            instances.get(fitting).kill();
        }

        assertThat(TestFits.finished(survivor.client(), refit)
                        .at("/failure/code")
                        .asString())
                .isEqualTo("interrupted");
        assertThat(Site.prediction(survivor.client(), "steady")).isEqualTo(before);
    }

    /** The statuses of one request, sent to both at once. */
    private static List<Integer> throughBoth(Function<Client, Response> request) {
        var sent = Stream.of(first, second)
                .map(client -> CompletableFuture.supplyAsync(
                        () -> request.apply(client).status(), task -> new Thread(task).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private static double effectiveShare(JsonNode prediction) {
        return prediction.at("/importance/effectiveSampleSize").asDouble()
                / prediction.at("/importance/draws").asDouble();
    }
}
