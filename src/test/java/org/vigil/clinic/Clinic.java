package org.vigil.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.vigil.fits.TestFits;
import org.vigil.model.history.History;
import org.vigil.model.history.State;
import org.vigil.model.simulation.SimulatedPatient;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** An empty site, as the clinic's tests use it. */
final class Clinic {
    final TestService service = TestService.shared().reset();
    final Client client = service.client();
    final LocalDate today = LocalDate.now(service.bean(Clock.class));

    void store(String id, History history) {
        TestFits.store(service, List.of(new SimulatedPatient(id, history, State.INDOLENT)));
    }

    void addPsa(String id, double value) {
        client.post("/api/v1/patients/" + id + "/psa", Map.of("date", today.toString(), "valueNgMl", value))
                .expect(201);
    }

    JsonNode list(String query) {
        return client.get("/api/v1/clinic?" + query).expect(200).json();
    }

    List<String> ids(String query) {
        return list(query).get("items").findValuesAsString("id");
    }

    JsonNode prediction(String id, LocalDate asOf) {
        return client.get("/api/v1/patients/" + id + "/prediction?asOf=" + asOf)
                .expect(200)
                .json();
    }

    void assertRowsAreThePredictions(JsonNode page) {
        assertThat(page.get("items")).isNotEmpty();
        for (JsonNode row : page.get("items")) {
            JsonNode prediction = prediction(row.get("id").asString(), today);
            assertThat(page.get("fitId")).isEqualTo(prediction.get("fitId"));
            for (String field : List.of(
                    "historyVersion",
                    "probabilityAggressive",
                    "interval",
                    "probabilityFromTestsAlone",
                    "reclassified",
                    "observedState",
                    "followUpEnd")) {
                assertThat(row.get(field)).as(field).isEqualTo(prediction.get(field));
            }
            assertThat(row.get("warningCodes").valueStream().map(JsonNode::asString))
                    .containsExactlyElementsOf(prediction.get("warnings").findValuesAsString("code").stream()
                            .filter(code -> !code.equals("starter_model"))
                            .distinct()
                            .toList());
        }
    }

    long count(String rows) {
        return service.sql()
                .sql("select count(*) from " + rows)
                .query(Long.class)
                .single();
    }
}
