package org.vigil.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.util.ReflectionTestUtils.getField;
import static org.springframework.test.util.ReflectionTestUtils.invokeMethod;

import com.microsoft.playwright.Locator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vigil.fhir.Fixtures;
import org.vigil.fhir.Json;
import org.vigil.model.prediction.Warning;

/** His page, his handout and the list weigh a warning alike, and as the card in the EHR does. */
class GraveWarningsTest extends PageTest {

    private static final String NO_HANDOUT = "No handout until his record is settled";

    @Test
    void aDoubtFromTheEhrIsRedEverywhereAndStopsTheHandoutUntilItIsSettled() {
        send("", Fixtures.onSurveillance());
        tab.open("patients/007").awaitLoaded();
        var version = stored("007").get("historyVersion");
        send(
                "",
                List.of(
                        Fixtures.patient(),
                        Fixtures.procedure("op", "90470006", monthsAgo(0)),
                        Fixtures.grade("g", monthsAgo(8), 3)));
        assertThat(stored("007").get("historyVersion")).isEqualTo(version);

        tab.page.evaluate("dispatchEvent(new Event('focus'))");
        assertGraveEverywhere("007", "may have ended surveillance", "Record in doubt");

        send("?dismiss=Procedure/op&dismiss=Observation/g", List.of(Fixtures.patient()));
        tab.page.evaluate("dispatchEvent(new Event('focus'))");
        assertThat(tab.probability()).hasText(percentOf("007"));
        assertThat(tab.button("Print")).isEnabled();
    }

    @Test
    void soIsASurgeryThatIsNotCounted() {
        var exit = Map.of("date", monthsAgo(12), "reason", "withdrew");
        var surgery = Map.of("date", monthsAgo(2), "gradeGroup", 3);
        api.put(
                        path("7"),
                        Map.of(
                                "birthDate",
                                monthsAgo(800),
                                "diagnosisDate",
                                monthsAgo(40),
                                "exit",
                                exit,
                                "surgery",
                                surgery))
                .expect(201);
        tab.open("patients/7");
        assertGraveEverywhere("7", "came after his recorded exit", "Surgery not counted");
    }

    @Test
    void whateverWithholdsTheCardsNumberWithholdsTheHandoutAndSoDoesAnUnknownDoubt() throws ClassNotFoundException {
        List<String> decisive = new ArrayList<>(List.of("ehr_not_known_yet"));
        for (Object reason : Class.forName("org.vigil.fhir.Reason").getEnumConstants()) {
            Boolean withholds = invokeMethod(getField(reason, "weight"), "withholds");
            Warning warning = invokeMethod(reason, "warning");
            if (withholds) {
                decisive.add(warning.code());
            }
        }
        assertThat(decisive).contains("ehr_grade_conflict", "ehr_undated_end");

        String withholding = "codes => import('/app/text/warnings.js').then(({withholds}) => codes.filter(withholds))";
        tab.open("new-patient");
        assertThat(tab.page.evaluate(withholding, decisive)).isEqualTo(decisive);
        assertThat(tab.page.evaluate(withholding, List.of("ehr_unreadable_psa", "no_volume", "reclassified")))
                .isEqualTo(List.of());
    }

    /** Starts on his page, and ends on his handout. */
    private void assertGraveEverywhere(String id, String message, String badge) {
        Locator alert = tab.region("Warnings").locator(".notice.alert");
        assertThat(alert).containsText(message);
        assertThat(tab.region("The answer").locator(".badge.alert")).hasText(badge);

        tab.open("");
        assertThat(tab.table("Clinic list").locator(".badge.alert")).hasText(badge);

        tab.open("patients/" + id + "/handout");
        assertThat(tab.region(NO_HANDOUT)).containsText(message);
        assertThat(tab.main().innerText()).doesNotContain("%");
        assertThat(tab.button("Print")).isDisabled();
        tab.assertSound();
    }

    private void send(String query, List<Json> resources) {
        api.post(
                        "/fhir/Bundle" + query,
                        "application/fhir+json",
                        Fixtures.bundle(resources).toString())
                .expect(200);
    }
}
