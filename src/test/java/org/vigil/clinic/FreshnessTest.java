package org.vigil.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.fits.TestFits;
import org.vigil.model.history.History;
import org.vigil.model.simulation.CohortSimulator;
import tools.jackson.databind.JsonNode;

class FreshnessTest {
    private final Clinic clinic = new Clinic();
    private final SummaryRefresh refresh = clinic.service.bean(SummaryRefresh.class);
    private final History man = History.of(clinic.today.minusYears(66), clinic.today.minusMonths(5));

    @AfterEach
    void empty() {
        refresh.stop();
        clinic.service.reset();
    }

    @Test
    void aLargeClinicShowsFreshRowsAndSaysWhenItsOrderIsProvisional() {
        TestFits.store(
                clinic.service,
                CohortSimulator.paperTiming(LocalDate.of(2024, 1, 1)).simulate(250, 1));
        JsonNode unsummarised = clinic.list("size=10");
        clinic.assertRowsAreThePredictions(unsummarised);
        assertThat(unsummarised.get("pending").asInt()).isEqualTo(250);
        assertThat(unsummarised.get("provisional").asBoolean()).isFalse();
        assertThat(clinic.list("overdue=true").get("provisional").asBoolean()).isTrue();

        refresh.catchUp();
        TestFits.fit(clinic.client);
        clinic.store("new", man);

        JsonNode distribution =
                clinic.client.get("/api/v1/clinic/distribution").expect(200).json();
        assertThat(distribution.get("pending").asInt()).isEqualTo(250);
        assertThat(distribution.findValues("patients"))
                .extracting(JsonNode::asInt)
                .containsExactly(1);
        assertThat(clinic.ids("onSurveillance=true")).containsExactly("new");
        JsonNode refitted = clinic.list("size=10&sort=probability&page=10");
        clinic.assertRowsAreThePredictions(refitted);
        assertThat(refitted.get("provisional").asBoolean()).isTrue();

        refresh.catchUp();
        JsonNode settled = clinic.list("size=1000&sort=probability");
        assertThat(settled.get("provisional").asBoolean()).isFalse();
        assertThat(settled.findValues("probabilityAggressive"))
                .extracting(JsonNode::asDouble)
                .hasSize(251)
                .isSorted();
    }

    @Test
    void aNewResultMovesAManAtOnce() {
        clinic.store("a", man);
        clinic.store("b", man);
        assertThat(clinic.ids("sort=probability&order=desc&size=1")).containsExactly("a");

        clinic.addPsa("b", 30);

        JsonNode page = clinic.list("sort=probability&order=desc&size=1");
        assertThat(page.at("/items/0/id").asString()).isEqualTo("b");
        assertThat(page.get("provisional").asBoolean()).isFalse();
        clinic.assertRowsAreThePredictions(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"as_of", "fit_id", "history_version", "format_version"})
    void aSummaryOfAnotherDayFitHistoryOrFormatIsNeverShown(String key) {
        clinic.store("a", man);
        refresh.catchUp();
        clinic.service
                .sql()
                .sql("update clinic_summaries set summary = summary || '{\"probabilityAggressive\": 0.99}'")
                .update();
        assertThat(clinic.list("").at("/items/0/probabilityAggressive").asDouble())
                .isEqualTo(0.99);

        clinic.service
                .sql()
                .sql("update clinic_summaries set %1$s = %1$s - 1".formatted(key))
                .update();

        clinic.assertRowsAreThePredictions(clinic.list(""));
    }

    @Test
    void theBackgroundFollowsWritesAndAnErasureTakesTheSummary() {
        assertThat(refresh.isRunning()).as("turned off by the setting").isFalse();
        refresh.start();
        for (int patients = 1; patients <= 2; patients++) {
            clinic.store("man" + patients, man);
            long expected = patients;
            await().atMost(Duration.ofSeconds(45)).until(() -> clinic.count("clinic_summaries") == expected);
        }

        clinic.client.delete("/api/v1/patients/man1").expect(204);

        assertThat(clinic.count("clinic_summaries")).isOne();
    }

    @Test
    void aRefreshWaitsForNeitherAnErasureNorAnImport() throws SQLException {
        List.of("erased", "imported").forEach(id -> clinic.store(id, man));
        try (Connection other = clinic.service.database().connect();
                Statement statement = other.createStatement()) {
            other.setAutoCommit(false);
            statement.execute("set idle_in_transaction_session_timeout = '30s'");
            statement.execute("delete from patients where id = 'erased'");
            statement.execute("select from patients where id = 'imported' for no key update");

            assertThat(refresh.refreshBatchIfFree()).isOne();

            other.commit();
        }
        assertThat(clinic.ids("")).containsExactly("imported");
    }

    @Test
    void oneInstanceRefreshesAtATime() throws SQLException {
        clinic.store("a", man);
        try (Connection other = clinic.service.database().connect();
                Statement statement = other.createStatement()) {
            other.setAutoCommit(false);
            statement.execute("select pg_advisory_xact_lock(hashtext('vigil.clinic.refresh'))");
            assertThat(refresh.refreshBatchIfFree()).isZero();
            other.commit();
        }
        assertThat(refresh.refreshBatchIfFree()).isOne();
    }
}
