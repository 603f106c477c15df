package org.vigil.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.env.MockEnvironment;
import org.vigil.database.Database;
import org.vigil.fits.TestFits;
import org.vigil.patients.PatientLimits;
import org.vigil.testing.Client;
import org.vigil.testing.JarProcess;
import org.vigil.testing.TestPostgres;
import org.vigil.testing.WholePatient;
import tools.jackson.databind.JsonNode;

/** The jar with no database configured. Starting it is slow, so the tests share one site. */
class EmbeddedSiteIT {

    private static final Map<String, String> SETTINGS = Map.of("vigil.site.names", "true");

    private static final String FORM = """
            --edge\r
            Content-Disposition: form-data; name="file"; filename="patients.csv"\r
            \r
            patient_id,birth_date,diagnosis_date
            half,1950-01-01,2020-01-01\r
            --edge--\r
            """;

    @TempDir
    static Path folder;

    private static JarProcess service;

    @BeforeAll
    static void startAndFit() {
        service = JarProcess.serve(folder, SETTINGS);
        Site.importCohort(service.client());
        Site.addPatient(service.client(), "steady");
        TestFits.fit(service.client());
    }

    @AfterAll
    static void stop() {
        service.close();
        assertThat(folder.resolve("vigil-data/postgresql/postmaster.pid")).doesNotExist();
    }

    @Test
    void aKillDuringWritesAnImportASettlementAndAGradedRefitLosesNothingAndLeavesNoHalves() throws Exception {
        Client client = service.client();
        Site.addPatient(client, "busy");
        Site.addPatient(client, "whole");
        WholePatient whole = new WholePatient(client, "whole").fill("A. Whole");
        long question = whole.ask("2024-11-15", "A. Whole");
        List<JsonNode> kept = everythingOf(whole);
        JsonNode before = Site.prediction(client, "steady");
        List<Long> acknowledged = new CopyOnWriteArrayList<>();
        TestPostgres.Login database = embeddedDatabase();
        long killed = service.pid();
        long refit;
        try (Roadblock snapshots = new Roadblock(database, "fit_snapshots");
                Roadblock revisions = new Roadblock(database, "patient_revisions");
                Roadblock biopsies = new Roadblock(database, "biopsies")) {
            refit = TestFits.request(client, Map.of("model", "graded", "seed", 1));
            snapshots.awaitWriterOf("fit_draws");
            CompletableFuture<?> settlement = inBackground(() -> whole.confirm(question));
            biopsies.awaitLockerOf("patients");
            CompletableFuture<?> upload = inBackground(
                    () -> client.post("/api/v1/imports/patients", "multipart/form-data; boundary=edge", FORM));
            revisions.awaitWriterOf("history_changes");
            assertThat(spooledBy(killed))
                    .as("the server's copy and the import's")
                    .hasSize(2);
            assertThat(Site.prediction(client, "steady")).isEqualTo(before);
            CompletableFuture<?> writes = inBackground(() -> IntStream.range(0, PatientLimits.MAX_RESULTS)
                    .forEach(n -> acknowledged.add(client.unchecked()
                            .post(Site.PATIENTS + "busy/psa", Site.psa(n))
                            .expect(201)
                            .json()
                            .get("id")
                            .asLong())));
            await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.size() >= 20);

            service.kill();

            assertThatThrownBy(upload::join).hasCauseInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(settlement::join).hasCauseInstanceOf(UncheckedIOException.class);
            assertThatThrownBy(writes::join).hasCauseInstanceOf(UncheckedIOException.class);
        } finally {
            service.close();
            service = JarProcess.serve(folder, SETTINGS);
        }

        Client restarted = service.client();
        assertThat(Site.psaIds(restarted, "busy"))
                .containsAll(acknowledged)
                .hasSizeLessThanOrEqualTo(acknowledged.size() + 1);
        restarted.get(Site.PATIENTS + "half").expect(404);
        assertThat(spooledBy(killed)).isEmpty();
        assertThat(TestFits.finished(restarted, refit).at("/failure/code").asString())
                .isEqualTo("interrupted");
        restarted.get("/api/v1/fits/" + refit + "/draws").expect(409);
        assertThat(Site.prediction(restarted, "steady")).isEqualTo(before);
        WholePatient again = new WholePatient(restarted, "whole");
        assertThat(everythingOf(again)).isEqualTo(kept);
        again.confirm(question).expect(200);
        assertThat(again.read("").get("biopsies")).hasSize(2);
        assertThat(service.output()).contains("left behind").doesNotContain("ERROR");
    }

    private static List<JsonNode> everythingOf(WholePatient man) {
        return Stream.of("", "/revisions", "/questions", "/plan/decisions")
                .map(man::read)
                .toList();
    }

    @Test
    void aBackupOfTheRunningServiceRestoresElsewhere(@TempDir Path elsewhere) {
        String backup = elsewhere.resolve("backup.zip").toString();
        JsonNode before = Site.prediction(service.client(), "steady");

        assertThat(outputOf(0, folder, Map.of(), "backup", backup)).startsWith("Backed up 25");
        assertThat(outputOf(0, elsewhere, Map.of(), "restore", backup, "--vigil.data-dir=restored"))
                .startsWith("Restored 25");

        try (JarProcess restored = JarProcess.serve(elsewhere, Map.of("vigil.data-dir", "restored"))) {
            assertThat(Site.prediction(restored.client(), "steady")).isEqualTo(before);
            Site.addPatient(restored.client(), "next");
            restored.client().post(Site.PATIENTS + "next/psa", Site.psa(0)).expect(201);
        }
    }

    @Test
    void theRefitCommandWaitsForTheFit() {
        String output =
                outputOf(0, folder, Map.of("vigil.url", service.address().toString()), "refit");

        assertThat(output.strip())
                .endsWith("Fit %s succeeded."
                        .formatted(service.client()
                                .get("/api/v1/fits/active")
                                .json()
                                .get("id")));
    }

    @Test
    void aSecondServiceOnTheSameFolderIsRefusedInOneLine() {
        assertThat(outputOf(1, folder, Map.of())).hasLineCount(1).startsWith("vigil: Another Vigil is using");
        service.client().get(Site.PATIENTS + "steady").expect(200);
    }

    @Test
    void aTakenPortIsRefusedInOneLineBeforeAnythingIsStored(@TempDir Path elsewhere) {
        assertThat(outputOf(
                        1,
                        elsewhere,
                        Map.of(),
                        "--server.port=" + service.address().getPort()))
                .hasLineCount(1)
                .contains("Cannot listen", "SERVER_PORT");
        assertThat(elsewhere.resolve("vigil-data")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void afterOneStopTheSameProcessStartsFromAnArchiveOfItsClasses() throws IOException {
        if (!mapsArchive(service)) {
            service.close();
            service = JarProcess.serve(folder, SETTINGS);
        }

        assertThat(mapsArchive(service)).isTrue();
        service.client().anonymous().unchecked().get("/index.html").expect(200);
        assertThat(Site.prediction(service.client(), "steady")
                        .get("starterModel")
                        .asBoolean())
                .isFalse();
    }

    private static boolean mapsArchive(JarProcess process) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/maps")).stream()
                .anyMatch(line -> line.matches(".*/classes-\\w+\\.jsa"));
    }

    @Test
    void theJarKnowsItsVersion() {
        assertThat(outputOf(0, folder, Map.of(), "--version")).containsPattern("^Vigil \\d+\\.\\d+\\.\\d+");
    }

    private static String outputOf(int status, Path where, Map<String, String> settings, String... arguments) {
        try (JarProcess command = JarProcess.launch(where, settings, arguments)) {
            assertThat(command.awaitExit()).as(command::output).isEqualTo(status);
            return command.output();
        }
    }

    private static List<Path> spooledBy(long pid) throws IOException {
        List<Path> files = new ArrayList<>();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(temporary, "vigil-import-" + pid + "-*")) {
            for (Path entry : entries) {
                try (Stream<Path> within = Files.walk(entry)) {
                    within.filter(Files::isRegularFile).forEach(files::add);
                }
            }
        }
        return files;
    }

    private static CompletableFuture<?> inBackground(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    private static TestPostgres.Login embeddedDatabase() {
        try (Database running = Database.existing(new MockEnvironment()
                .withProperty("vigil.data-dir", folder.resolve("vigil-data").toString()))) {
            return new TestPostgres.Login(running.getJdbcUrl(), running.getUsername(), running.getPassword());
        }
    }
}
