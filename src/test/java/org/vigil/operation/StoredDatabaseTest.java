package org.vigil.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.env.MockEnvironment;
import org.vigil.database.Database;
import org.vigil.database.Restore;
import org.vigil.testing.Client;
import org.vigil.testing.TestPostgres;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The database of every release must open whole, and give the answers that it gave then. Answers may gain fields. */
class StoredDatabaseTest {

    static final Path FIXTURES = Path.of("src/test/resources/stored");
    static final Map<String, String> NO_NIGHTLY_REFIT = Map.of("vigil.refit.cron", "-");

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> versions = Files.list(FIXTURES)) {
            return versions.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void opensWholeWithTheSameAnswers(Path fixture) throws IOException {
        TestPostgres.Login login = TestPostgres.newDatabase();
        MockEnvironment settings = new MockEnvironment();
        login.settings().forEach(settings::setProperty);
        Restore.load(fixture.resolve("backup.zip"), Database.open(settings));

        try (TestService service = TestService.start(login, NO_NIGHTLY_REFIT)) {
            assertThat(migrations(service))
                    .as("A released migration was edited, so the databases that ran it would no longer open")
                    .containsAll(Files.readAllLines(fixture.resolve("migrations.txt")));
            sendBundle(service.client(), "4.4"); // It changes nothing, if what was kept of it is still understood.
            JsonNode answers = JsonMapper.shared().readTree(fixture.resolve("answers.json"));
            assertThat(answers).isNotEmpty();
            answers.forEachEntry((path, expected) ->
                    assertHolds(path, service.client().get(path).expect(200).json(), expected));
        }
    }

    static void sendBundle(Client client, String psa) {
        String bundle = """
                {"resourceType": "Bundle", "type": "collection", "entry": [
                 {"resource": {"resourceType": "Patient", "id": "ehr", "birthDate": "1958-03-14"}},
                 {"resource": {"resourceType": "Condition", "id": "c", "subject": {"reference": "Patient/ehr"},
                  "code": {"coding": [{"system": "http://hl7.org/fhir/sid/icd-10-cm", "code": "C61"}]},
                  "onsetDateTime": "2022-02-10"}},
                 {"resource": {"resourceType": "Observation", "id": "o", "subject": {"reference": "Patient/ehr"},
                  "status": "final", "effectiveDateTime": "2022-08-20",
                  "code": {"coding": [{"system": "http://loinc.org", "code": "2857-1"}]},
                  "valueQuantity": {"value": %s, "code": "ng/mL"}}}]}""";
        assertThat(client.post("/fhir/Bundle", "application/fhir+json", bundle.formatted(psa))
                        .status())
                .isBetween(200, 201);
    }

    static List<String> migrations(TestService service) {
        return service.sql()
                .sql("select script || ' ' || checksum from flyway_schema_history order by installed_rank")
                .query(String.class)
                .list();
    }

    /** Warnings change with the calendar, and their wording is not promised. */
    static JsonNode lastingPart(JsonNode answer) {
        return ((ObjectNode) answer).without("warnings");
    }

    private static void assertHolds(String place, JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            expected.forEachEntry((name, value) -> assertHolds(place + " " + name, actual.path(name), value));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(place + " " + i, actual.path(i), expected.get(i)));
        } else if (expected.isFloatingPointNumber() && actual.isNumber()) {
            assertThat(actual.asDouble())
                    .as(place)
                    .isCloseTo(expected.asDouble(), within(1e-9 * Math.max(1, Math.abs(expected.asDouble()))));
        } else {
            assertThat(actual.toString()).as(place).isEqualTo(expected.toString());
        }
    }
}
