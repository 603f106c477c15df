package org.vigil.hl7;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.hl7.Messages.BORN;
import static org.vigil.hl7.Messages.ROUTE;
import static org.vigil.hl7.Messages.message;
import static org.vigil.hl7.Messages.obr;
import static org.vigil.hl7.Messages.obx;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.reports.Examples;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** A biopsy comes in parts, and a low part that was read must never answer for a high one that was not. */
class HalfReadBiopsyTest {

    private static final String DAY = "2024-02-10";
    private static final String MAN = "/api/v1/patients/7";
    private static final String BIOPSY = "PBX^Prostate biopsy^L";
    private static final String LOW = "Prostate, needle biopsy, left apex: adenocarcinoma, Gleason 3+3=6.";
    private static final String HIGH = "Prostate, needle biopsy, right base: adenocarcinoma, Gleason 4+3=7.";

    private final Client api = TestService.shared().reset().client();

    @BeforeEach
    void storeHim() {
        api.put(MAN, Map.of("birthDate", BORN, "diagnosisDate", "2022-03-08", "diagnosisGradeGroup", 1))
                .expect(201);
    }

    @ParameterizedTest
    @CsvSource({"4, 3, 3, 3", "3, 3, 4, 3", "4, 3, 3, 4", "3, 4, 4, 3"})
    void codedJarsUnderOneOrderNumberAllCountHoweverOftenTheyCome(int a, int b, int c, int d) {
        for (int time = 0; time < 2; time++) {
            take(message(coded(a, b), coded(c, d)));
            assertThat(grades()).containsExactly(3);
            assertThat(asked()).isEmpty();
        }
    }

    @Test
    void aLaterJarInAMessageOfItsOwnDoesNotReplaceTheFirst() {
        take(message(coded(4, 3)));
        take(message(coded(3, 3)));

        assertThat(grades()).containsExactly(3);
    }

    @Test
    void norDoesAPreliminaryOne() {
        take(message(coded(4, 3).replaceFirst("\r", "|".repeat(15) + "202402120900\r")));
        String later = coded(3, 3).replaceFirst("\r", "|".repeat(15) + "202402130900\r");

        take(message(later).replace("|F\r", "|P\r"));
        take(message(later));

        assertThat(grades()).containsExactly(3);
    }

    @Test
    void aCorrectionFindsItsJarByItsPlaceOrElseAsks() {
        take(message(coded(4, 3), coded(3, 3)));

        take(message(coded(3, 4)).replace("|F\r", "|C\r"));
        assertThat(grades()).containsExactly(3);
        assertThat(isProvisional()).isTrue();

        take(message(coded(3, 3), coded(3, 3)).replace("|F\r", "|C\r"));
        assertThat(grades()).containsExactly(1);
    }

    @Test
    void soDoesOneThatSaysTheSameAsAnotherJar() {
        take(message(coded(4, 3), coded(3, 3)));

        for (int time = 0; time < 2; time++) {
            take(message(coded(3, 3)).replace("|F\r", "|C\r"));
            assertThat(grades()).containsExactly(3);
            assertThat(asked()).hasSize(1);
            assertThat(isProvisional()).isTrue();
        }

        take(message(coded(3, 3), coded(3, 3)).replace("|F\r", "|C\r"));
        assertThat(grades()).containsExactly(1);
        assertThat(asked()).isEmpty();
    }

    @Test
    void jarsInTextAreEachAskedAbout() {
        take(message(text("S1", HIGH)));
        take(message(text("S1", LOW)));

        assertThat(questions().findValuesAsString("gradeGroup")).containsExactlyInAnyOrder("3", "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B. Right base: adenocarcinoma, Gleason 4+?",
                "B. Right base: small cell carcinoma.",
                "B. Left base/bladder neck: adenocarcinoma, ISUP 4."
            })
    void wordsThatPointHigherAreAskedAboutBesideAStoredLowGrade(String second) {
        store(1);

        take(message(text("S1", "Prostate biopsy.~A. Left apex: adenocarcinoma, Gleason 3+3=6.~" + second)));

        assertThat(asked()).containsExactly("unconfirmed_biopsy");
    }

    @Test
    void confirmingOneReportDoesNotAnswerForAnUnreadOne() {
        take(message(text("S1", LOW), text("S2", "See scanned report.")));

        settle("unconfirmed_biopsy", Map.of("action", "confirm")).expect(200);

        assertThat(asked()).hasSize(1);
        assertThat(isProvisional()).isTrue();
    }

    @Test
    void aScannedPageStaysADoubtAndAPsaInTheTitleHidesNoDocument() throws IOException {
        String pdf = Base64.getEncoder().encodeToString(Examples.withScannedPage(LOW));

        take(message(
                obr("S1", "X^Prostate biopsy for raised PSA^L", DAY),
                obx("ED", "PDF^Report^L", "^application^pdf^Base64^" + pdf, "", "F")));

        assertThat(questions().at("/0/report/doubts/0/code").asString()).isEqualTo("scanned_pages");
    }

    @Test
    void aPsaThatComesOnlyAsTheOrdersTextIsAskedAbout() {
        take(message(obr("A1", "2857-1^PSA^LN", DAY), obx("TX", "TXT^Report^L", "Result 14.2 ng/mL", "", "F")));

        assertThat(asked()).containsExactly("unconfirmed_psa");
    }

    @Test
    void aHigherGradeInAnMriReportWaitsUntilHisRecordHasIt() {
        take(message(
                obr("M1", "MR^MRI prostate^L", DAY),
                obx("TX", "MR^MRI prostate^L", "T2 hypointense lesion, PI-RADS 4.~Addendum: Gleason 4+3=7.", "", "F")));
        settle("unconfirmed_mri", Map.of("action", "enter_mri", "date", DAY, "pirads", 4))
                .expect(200);
        assertThat(asked()).containsExactly("mentioned_grade");
        assertThat(isProvisional()).isTrue();

        store(3);

        assertThat(asked()).isEmpty();
    }

    @Test
    void enteringAReportsGradeLeavesItsTreatmentToBeAnswered() {
        take(message(text("S1", "Prostate, needle biopsy: adenocarcinoma with radiation effect, Gleason 3+3=6.")));

        settle("unconfirmed_biopsy", entering(1)).expect(200);

        assertThat(asked()).containsExactly("possible_treatment");
    }

    @Test
    void anAnswerLowersOnlyTheGradeThatItsOwnReportGave() {
        store(3);
        take(message(text("S1", LOW)).replace("|F\r", "|C\r"));
        settle("unconfirmed_biopsy", entering(1)).expectProblem(409, "lower_than_stored");
        assertThat(grades()).containsExactly(3);

        api.delete(MAN).expect(204);
        storeHim();
        take(message(text("S1", HIGH)));
        settle("unconfirmed_biopsy", Map.of("action", "confirm")).expect(200);
        take(message(text("S1", LOW)).replace("|F\r", "|C\r"));
        settle("unconfirmed_biopsy", entering(1)).expect(200);
        assertThat(grades()).containsExactly(1);
    }

    @Test
    void aGradeUnderHisNumberWithAnotherBirthDateHoldsHisAnswerUntilItIsSettled() {
        take(message(text("S1", HIGH)).replace("19570412", "19570413"));
        assertThat(asked()).containsExactly("unknown_patient");
        assertThat(isProvisional()).isTrue();

        settle("unknown_patient", Map.of("action", "dismiss")).expect(200);

        assertThat(isProvisional()).isFalse();
    }

    private static String coded(int primary, int secondary) {
        return String.join(
                "\r",
                obr("S1", BIOPSY, DAY),
                obx("NM", "44641-9^Primary pattern^LN", String.valueOf(primary), "", "F"),
                obx("NM", "44642-7^Secondary pattern^LN", String.valueOf(secondary), "", "F"));
    }

    private static String text(String order, String words) {
        return obr(order, BIOPSY, DAY) + "\r" + obx("TX", BIOPSY, words, "", "F");
    }

    private static Map<String, Object> entering(int gradeGroup) {
        return Map.of("action", "enter_biopsy", "date", DAY, "gradeGroup", gradeGroup);
    }

    private void store(int gradeGroup) {
        api.post(MAN + "/biopsies", Map.of("date", DAY, "gradeGroup", gradeGroup))
                .expect(201);
    }

    private void take(String message) {
        assertThat(api.post(ROUTE, "application/hl7-v2+er7", message).text()).contains("MSA|AA|");
    }

    private Response settle(String code, Map<String, Object> answer) {
        JsonNode question = questions().get(asked().indexOf(code));
        return api.post("/api/v1/questions/" + question.get("id") + "/settlement", answer);
    }

    private JsonNode questions() {
        return api.get("/api/v1/questions").expect(200).json().get("items");
    }

    private List<String> asked() {
        return questions().valueStream().map(one -> one.get("code").asString()).toList();
    }

    private List<Integer> grades() {
        return api.get(MAN)
                .json()
                .get("biopsies")
                .valueStream()
                .map(biopsy -> biopsy.get("gradeGroup").asInt())
                .toList();
    }

    private boolean isProvisional() {
        return api.get(MAN + "/prediction").json().get("provisional").asBoolean();
    }
}
