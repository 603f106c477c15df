package org.vigil.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.vigil.database.Backup;
import org.vigil.database.Database;
import org.vigil.fits.TestFits;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/**
 * Makes this version's fixture for {@link StoredDatabaseTest}: {@code ./mvnw test -Dtest=StoredDatabaseMaker}. Run it once
 * for each release. The fixture of a version that has been released is never made again.
 */
class StoredDatabaseMaker {

    @Test
    void make() throws IOException {
        String version = Pattern.compile("<artifactId>vigil</artifactId>\\s*<version>(.+?)</version>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Path folder = Files.createDirectories(StoredDatabaseTest.FIXTURES.resolve(version));
        Files.deleteIfExists(folder.resolve("backup.zip"));
        try (TestService service = TestService.start(StoredDatabaseTest.NO_NIGHTLY_REFIT)) {
            Client client = service.client();
            Map<String, JsonNode> answers = new LinkedHashMap<>();
            fill(client)
                    .forEach(path -> answers.put(
                            path,
                            StoredDatabaseTest.lastingPart(
                                    client.get(path).expect(200).json())));
            // The starter's draws have the format of any fit's, and would double the size of the file.
            service.sql().sql("delete from fits where origin = 'starter'").update();

            Backup.write(service.bean(Database.class), folder.resolve("backup.zip"));

            String expected = answers.entrySet().stream()
                    .map(answer -> "\"" + answer.getKey() + "\": " + answer.getValue())
                    .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
            Files.writeString(folder.resolve("answers.json"), expected);
            Files.write(folder.resolve("migrations.txt"), StoredDatabaseTest.migrations(service));
        }
    }

    /** Stores something of every kind, and gives the addresses that read it back. */
    private static List<String> fill(Client client) {
        Site.importCohort(client);
        Site.addPatient(client, "changed");
        String changed = Site.PATIENTS + "changed";
        long mistyped = client.post(changed + "/psa", Map.of("date", "2022-03-01", "valueNgMl", 52))
                .expect(201)
                .json()
                .get("id")
                .asLong();
        client.post(changed + "/psa", Map.of("date", "2021-03-01", "valueNgMl", 2, "comparator", "<"))
                .expect(201);
        long fit = TestFits.fit(client).get("id").asLong();
        client.put(changed + "/psa/" + mistyped, Map.of("date", "2022-03-01", "valueNgMl", 5.2))
                .expect(200);
        client.post(
                        changed + "/biopsies",
                        Map.of(
                                "date",
                                "2023-01-01",
                                "gleasonPrimary",
                                3,
                                "gleasonSecondary",
                                4,
                                "positiveCores",
                                2,
                                "totalCores",
                                12,
                                "maxCorePercent",
                                30))
                .expect(201);
        Site.addPatient(client, "new");
        client.post(Site.PATIENTS + "new/psa", Site.psa(0)).expect(201);
        client.post("/api/v1/keys", Map.of("name", "registry", "role", "reader"))
                .expect(201);

        StoredDatabaseTest.sendBundle(client, "4.1");
        StoredDatabaseTest.sendBundle(client, "4.4");

        List<String> paths = new ArrayList<>(List.of(
                "/api/v1/fits/" + fit,
                "/api/v1/keys",
                "/api/v1/audit?action=change&size=10",
                "/api/v1/patients?size=10",
                changed + "/revisions"));
        List<String> ids =
                new ArrayList<>(client.get("/api/v1/patients?size=10").json().findValuesAsString("id"));
        ids.addAll(List.of("changed", "new", "ehr"));
        for (String id : ids) {
            paths.add(Site.PATIENTS + id);
            paths.add(Site.PATIENTS + id + "/prediction?asOf=" + Site.AS_OF);
        }
        return paths;
    }
}
