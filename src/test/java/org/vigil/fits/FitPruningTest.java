package org.vigil.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

class FitPruningTest {

    private final TestService service = TestService.shared().reset();
    private final Client client = service.client();

    @Test
    void anOldFitKeepsOnlyWhatReproducesTheAnswersItGave() {
        TestFits.store(
                service, CohortSimulator.paperTiming(LocalDate.of(2024, 1, 1)).simulate(250, 1));
        long cited = TestFits.fit(client).get("id").asLong();
        client.put("/api/v1/patients/later", Map.of("birthDate", "1950-01-01", "diagnosisDate", "2020-01-01"));
        JsonNode fitted =
                client.get("/api/v1/patients/SIM0001/prediction").expect(200).json();
        JsonNode unseen =
                client.get("/api/v1/patients/later/prediction").expect(200).json();
        long uncited = TestFits.fit(client).get("id").asLong();
        long active = TestFits.fit(client).get("id").asLong();

        service.bean(FitPruning.class).pruneBeyond(1);
        assertThat(count("fit_snapshots", cited)).as("retired within the hour").isEqualTo(250);

        service.sql()
                .sql("update fits set activated_at = activated_at - interval '2 hours'")
                .update();
        service.bean(FitPruning.class).pruneBeyond(1);

        assertThat(count("fit_snapshots", cited)).isEqualTo(1);
        assertThat(count("fit_snapshots", uncited) + count("fit_draws", uncited))
                .isZero();
        assertThat(count("fit_snapshots", active)).isEqualTo(251);
        assertThat(client.get("/api/v1/patients/SIM0001/prediction?fitId=" + cited)
                        .json())
                .isEqualTo(fitted);
        assertThat(client.get("/api/v1/patients/later/prediction?fitId=" + cited)
                        .json())
                .isEqualTo(unseen);
        client.get("/api/v1/patients/SIM0002/prediction?fitId=" + cited).expectProblem(410, "fit_pruned");
        client.post("/api/v1/fits/" + cited + "/activation", "").expectProblem(410, "fit_pruned");
        client.get("/api/v1/fits/" + uncited + "/draws").expectProblem(410, "fit_pruned");
        assertThat(client.get("/api/v1/fits/" + uncited).json().get("parameters"))
                .isNotEmpty();
        assertThat(service.sql()
                        .sql("select pruned from fits where origin = 'starter'")
                        .query(Boolean.class)
                        .single())
                .isFalse();
    }

    private int count(String table, long fitId) {
        return service.sql()
                .sql("select count(*) from " + table + " where fit_id = ?")
                .param(fitId)
                .query(Integer.class)
                .single();
    }
}
