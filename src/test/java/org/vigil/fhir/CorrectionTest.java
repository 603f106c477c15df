package org.vigil.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.fhir.Fixtures.BORN;
import static org.vigil.fhir.Fixtures.BY_BIOPSY;
import static org.vigil.fhir.Fixtures.BY_EXCISION;
import static org.vigil.fhir.Fixtures.DIAGNOSED;
import static org.vigil.fhir.Fixtures.PATIENT_PATH;
import static org.vigil.fhir.Fixtures.about;
import static org.vigil.fhir.Fixtures.biopsy;
import static org.vigil.fhir.Fixtures.bundle;
import static org.vigil.fhir.Fixtures.cancer;
import static org.vigil.fhir.Fixtures.entries;
import static org.vigil.fhir.Fixtures.grade;
import static org.vigil.fhir.Fixtures.leuprolide;
import static org.vigil.fhir.Fixtures.loinc;
import static org.vigil.fhir.Fixtures.observation;
import static org.vigil.fhir.Fixtures.patient;
import static org.vigil.fhir.Fixtures.procedure;
import static org.vigil.fhir.Fixtures.psa;
import static org.vigil.fhir.Fixtures.snomed;
import static org.vigil.fhir.Sender.issues;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** What a later Bundle does to what an earlier one, a file or a person stored. */
class CorrectionTest {

    private static final String DAY = "2021-05-06";
    private static final Json PSA = psa("a", DAY, 45);
    private static final Json AMENDED = psa("a", DAY, 4.5).with("status: 'amended'");

    private final TestService service = TestService.shared().reset();
    private final Sender vigil = new Sender(service.client());

    @Test
    void correctsAndRetractsAResultAndKeepsItsEarlierValue() {
        vigil.send(patient(), cancer(), PSA).expect(200);
        JsonNode first = vigil.stored();
        assertThat(issues(vigil.send(patient(), AMENDED.with("effectiveDateTime: '2021-06-05'"))))
                .contains("corrected Observation/a");
        JsonNode corrected = vigil.stored().at("/psa/0");
        assertThat(corrected.get("id")).isEqualTo(first.at("/psa/0/id"));
        assertThat(corrected.get("valueNgMl").asDouble()).isEqualTo(4.5);
        assertThat(corrected.get("date").asString()).isEqualTo("2021-06-05");

        Json bare = about("Observation", "a").with("status: 'entered-in-error'");
        assertThat(issues(vigil.send(bare))).contains("retracted Observation/a");
        assertThat(vigil.stored("psa", "date")).isEmpty();
        assertThat(service.client()
                        .get(PATIENT_PATH + "?historyVersion=" + first.get("historyVersion"))
                        .json())
                .isEqualTo(first);
    }

    @Test
    void isNotUndoneByAnOldCopy() {
        vigil.send(patient(), cancer(), AMENDED).expect(200);
        assertThat(issues(vigil.send(patient(), PSA))).contains("older_version Observation/a");
        vigil.send(patient(), psa("b", "2022-01-01", 5).with("meta: {lastUpdated: '2022-03-01T00:00:00Z'}"))
                .expect(200);
        vigil.send(patient(), psa("b", "2022-01-01", 50).with("meta: {lastUpdated: '2022-02-01T00:00:00Z'}"))
                .expect(200);
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5", "5.0");
    }

    @Test
    void knowsAResultByItsIdentifierWhenItsIdIsMadeAnew() {
        Json numbered = PSA.without("id").with("identifier: [{system: 'urn:lab', value: 'L1'}]");
        vigil.send(patient(), cancer(), numbered).expect(200);
        vigil.send(patient(), numbered.with("status: 'corrected', valueQuantity: {value: 4.5, code: 'ng/mL'}"))
                .expect(200);
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
    }

    @Test
    void doesNotOverwriteAResultWithAnotherThatReusesItsId() {
        vigil.send(patient(), cancer(), PSA).expect(200);
        assertThat(issues(vigil.send(patient(), psa("a", "2022-01-01", 5)))).contains("reused_id Observation/a~2");
        assertThat(vigil.stored("psa", "date")).containsExactly(DAY);
        assertThat(vigil.warnings()).contains("ehr_reused_id");
        vigil.post("?dismiss=Observation/a~2", bundle(patient())).expect(200);
        assertThat(vigil.warnings()).doesNotContain("ehr_reused_id");
        assertThat(vigil.stored("psa", "date")).containsExactly(DAY);
    }

    @Test
    void answersForEveryDeletion() {
        Json report = about("DiagnosticReport", "r").with("status: 'final', result: [{reference: 'Observation/a'}]");
        vigil.send(patient(), cancer(), PSA.with("identifier: [{system: 'urn:lab', value: 'L1'}]"), report)
                .expect(200);
        List<Json> deletions = Stream.of(
                        "DiagnosticReport/r", "Observation/none", "Encounter/e", "Procedure?date=2021", "Patient/p1")
                .map(url -> Json.of("request: {method: 'DELETE', url: '%s'}", url))
                .toList();
        assertThat(issues(vigil.send(patient(), entries(deletions)).expect(200)))
                .contains(
                        "retracted Observation/a",
                        "withdrawn DiagnosticReport/r",
                        "nothing_to_delete Observation/none, Encounter/e",
                        "unread_deletion Procedure/?, Patient/p1");
    }

    @Test
    void doubtsARecordThatHasLostTheEhrsTreatment() {
        vigil.send(patient(), cancer(), leuprolide("2021-01-01")).expect(200);
        assertThat(vigil.warnings()).doesNotContain("ehr_unrecorded_end");
        putEnd("");
        assertThat(vigil.warnings()).contains("ehr_unrecorded_end");
        assertThat(issues(vigil.send(patient(), PSA)))
                .contains("unrecorded_end MedicationRequest/adt", "held_back Observation/a");
        vigil.post("?dismiss=MedicationRequest/adt", bundle(patient())).expect(200);
        assertThat(vigil.warnings()).doesNotContain("ehr_unrecorded_end");
    }

    @Test
    void doubtsARecordThatEndsAfterTheEhrsTreatment() {
        vigil.register();
        putEnd("exit: {date: '2024-01-01', reason: 'death'}");
        vigil.send(patient(), leuprolide("2021-01-01")).expect(200);
        assertThat(vigil.warnings()).contains("ehr_unrecorded_end");
        putEnd("");
        assertThat(vigil.warnings()).contains("ehr_unrecorded_end");
        putEnd("exit: {date: '2021-01-15', reason: 'other_treatment'}");
        assertThat(vigil.warnings()).doesNotContain("ehr_unrecorded_end");
    }

    @Test
    void takesOnlyAnAmendedGradeForACorrectionOfTheGrade() {
        vigil.register();
        vigil.enter("biopsies", "date: '2021-05-06', gradeGroup: 2");
        Json cores = observation("n", "44651-8", DAY).with("status: 'amended', valueInteger: 2");
        vigil.send(patient(), biopsy("g", DAY, 1), cores).expect(200);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("2");
        assertThat(vigil.warnings()).contains("ehr_grade_conflict");
        vigil.send(patient(), biopsy("g", DAY, 1).with("status: 'amended'")).expect(200);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("1");
    }

    @Test
    void retractsOnDeletionAndOnRecodingButNotWhileADuplicateStands() {
        vigil.send(patient(), cancer(), PSA, PSA.with("id: 'twin'"), psa("b", "2022-01-01", 0.9))
                .expect(200);
        vigil.send(
                patient(),
                PSA.with("status: 'entered-in-error'"),
                psa("b", "2022-01-01", 0.9).with("code: %s", loinc("10886-0")));
        assertThat(vigil.stored("psa", "date")).containsExactly(DAY);
        vigil.post(
                        "",
                        entries(List.of(
                                Json.of("resource: %s", patient()),
                                Json.of("request: {method: 'DELETE', url: 'Observation/twin'}"))))
                .expect(200);
        assertThat(vigil.stored("psa", "date")).isEmpty();
    }

    @Test
    void losesNothingToAPartialBundle() {
        Json specimen = about("Specimen", "s")
                .with("type: %s, collection: {collectedDateTime: '2021-01-04'}", snomed("309134005"));
        Json grade = grade("g", "2021-01-09", 2).with("specimen: {reference: 'Specimen/s'}");
        Json radiotherapy =
                procedure("rt", "33195004", "2022-01-01").with("reasonReference: [{reference: 'Condition/cancer'}]");
        Json volume = observation("v", "15315-5", DAY).with("valueQuantity: {value: 40, code: 'mL'}");
        vigil.send(patient(), cancer(), PSA, specimen, grade, radiotherapy, volume)
                .expect(200);
        JsonNode whole = vigil.stored();
        assertThat(whole.has("exit") && whole.has("prostateVolumeCc")).isTrue();

        vigil.send(patient().without("birthDate")).expect(200);
        vigil.send(grade, radiotherapy, PSA.without("valueQuantity")).expect(200);
        vigil.send(cancer().without("onsetDateTime")).expect(200);
        assertThat(vigil.stored()).isEqualTo(whole);
    }

    @Test
    void buildsOneBiopsyAndOneSurgeryFromManyBundles() {
        vigil.send(patient(), cancer(), biopsy("core1", DAY, 1).with("bodySite: {text: 'left apex'}"))
                .expect(200);
        Json higher = biopsy("core2", DAY, 3).with("bodySite: {text: 'right base'}");
        vigil.send(higher).expect(200);
        vigil.send(observation("n", "44651-8", DAY).with("valueInteger: 2")).expect(200);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("3");
        vigil.send(higher.with("status: 'entered-in-error'")).expect(200);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("1");
        assertThat(vigil.stored("biopsies", "positiveCores")).containsExactly("2");

        Json surgery = procedure("rp", "26294005", "2022-01-10");
        vigil.send(grade("path", "2022-01-14", 2).with("method: %s", BY_EXCISION))
                .expect(200);
        vigil.send(surgery).expect(200);
        assertThat(vigil.stored().at("/surgery/gradeGroup").asInt()).isEqualTo(2);
        vigil.send(surgery.with("status: 'entered-in-error'")).expect(200);
        assertThat(vigil.stored().has("surgery")).isFalse();
    }

    @Test
    void keepsABiopsyWhoseGradeComesIntoQuestion() {
        vigil.send(patient(), cancer(), biopsy("g", DAY, 2)).expect(200);
        vigil.send(observation("sum", "35266-6", DAY).with("method: %s, valueInteger: 6", BY_BIOPSY))
                .expect(200);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("2");
        assertThat(vigil.warnings()).contains("ehr_unclear_grade");
    }

    @Test
    void countsNothingTwiceThatAFileBrought() {
        vigil.register();
        vigil.enter("psa", "date: '2021-05-07', valueNgMl: 4.5");
        vigil.enter("biopsies", "date: '2021-03-01', gradeGroup: 3, prostateVolumeCc: 40");
        Json seven = observation("sum", "35266-6", "2021-03-08").with("method: %s, valueInteger: 7", BY_BIOPSY);
        Json cores = observation("n", "44651-8", "2021-03-08").with("valueInteger: 2");
        for (int time = 0; time < 2; time++) {
            vigil.send(patient(), cancer(), psa("a", DAY, 4.54), seven, cores).expect(200);
            assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
            assertThat(vigil.stored().get("biopsies").toString())
                    .matches(
                            "\\[\\{\"id\":\\d+,\"date\":\"2021-03-01\",\"gradeGroup\":3,\"positiveCores\":2,\"prostateVolumeCc\":40.0}]");
        }
    }

    @Test
    void amendsAndRetractsWhatAFileBrought() {
        vigil.register();
        vigil.enter("psa", "date: '2021-05-06', valueNgMl: 45");
        vigil.enter("psa", "date: '2022-01-01', valueNgMl: 7");
        vigil.send(patient(), AMENDED, psa("b", "2022-01-01", 7).with("status: 'entered-in-error'"))
                .expect(200);
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
    }

    @Test
    void keepsTheRecordAndWarnsWhereTheEhrDisagrees() {
        vigil.register();
        vigil.enter("biopsies", "date: '2021-05-06', gradeGroup: 1");
        Response answer = vigil.send(patient(), cancer().with("onsetDateTime: '2019-01-01'"), biopsy("g", DAY, 2));
        assertThat(issues(answer)).contains("conflict Condition/cancer", "grade_conflict Observation/g");
        assertThat(vigil.stored().get("diagnosisDate").asString()).isEqualTo(DIAGNOSED);
        assertThat(vigil.stored("biopsies", "gradeGroup")).containsExactly("1");
        assertThat(vigil.warnings()).contains("ehr_grade_conflict");

        service.client()
                .put(
                        PATIENT_PATH + "/biopsies/"
                                + vigil.stored("biopsies", "id").get(0),
                        Map.of("date", DAY, "gradeGroup", 2))
                .expect(200);
        assertThat(vigil.warnings()).doesNotContain("ehr_grade_conflict");
    }

    @Test
    void letsAPersonsCorrectionStand() {
        vigil.send(patient(), cancer(), PSA).expect(200);
        service.client()
                .put(PATIENT_PATH + "/psa/" + vigil.stored("psa", "id").get(0), Map.of("date", DAY, "valueNgMl", 4.5))
                .expect(200);
        assertThat(issues(vigil.send(patient(), cancer(), PSA))).contains("changed_in_vigil Observation/a");
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
    }

    @Test
    void warnsWithEveryPredictionUntilAPersonDecides() {
        vigil.send(patient(), cancer(), procedure("op", "90470006", "2021-01-01"), PSA, grade("g", "2020-09-09", 2))
                .expect(200);
        assertThat(vigil.warnings()).contains("ehr_possible_treatment", "ehr_unplaced_grade");
        assertThat(vigil.stored("psa", "date")).isEmpty();

        vigil.enter("biopsies", "date: '2020-09-02', gradeGroup: 2");
        vigil.post("?dismiss=Procedure/other", bundle(patient())).expect(400);
        vigil.post("?dismiss=Procedure/op", bundle(patient())).expect(200);
        assertThat(service.client().get("/api/v1/audit?patientId=007").text()).contains("ehr_resource_dismissed");
        assertThat(vigil.warnings()).doesNotContain("ehr_possible_treatment", "ehr_unplaced_grade");
        assertThat(vigil.stored("psa", "date")).containsExactly(DAY);
    }

    @Test
    void warnsOfResultsThatWaitAfterADecision() {
        vigil.send(patient(), cancer(), procedure("op", "90470006", "2021-01-01"), PSA)
                .expect(200);
        Map<String, String> surgery = Map.of("date", "2021-01-01");
        service.client()
                .put(PATIENT_PATH, Map.of("birthDate", BORN, "diagnosisDate", DIAGNOSED, "surgery", surgery))
                .expect(200);
        assertThat(vigil.warnings()).contains("ehr_waiting").doesNotContain("ehr_possible_treatment");
    }

    /** Names in a stored ledger are a format: this fails if one is changed without a way to read the old. */
    @Test
    void readsALedgerOfTheFirstFormat() {
        vigil.register();
        vigil.enter("psa", "date: '2021-05-06', valueNgMl: 45");
        Json source = Json.of("type: 'Observation', id: 'a', assigned: true");
        Json entry = Json.of("source: %s, status: 'final', dated: {first: '%s', last: '%s'}", source, DAY, DAY)
                .with(
                        "origin: {tissue: 'unknown', sample: ''}, reading: {findings: [{kind: 'psa', value: 45}], faults: ['not_total_psa']}");
        Json fact = Json.of("value: {date: '%s', valueNgMl: 45}, sources: [%s], amended: false", DAY, source);
        Json ledger =
                Json.of("format: 1, entries: [%s], dismissed: [], accepted: {psa: [%s], biopsies: []}", entry, fact);
        service.sql()
                .sql("insert into ehr_ledgers values ('007', ?::jsonb)")
                .param(ledger.toString())
                .update();

        vigil.send(patient(), AMENDED.with("effectiveDateTime: '2021-06-05'")).expect(200);
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
    }

    @Test
    void warnsOfAWithdrawnDiagnosis() {
        vigil.send(patient(), cancer()).expect(200);
        vigil.send(cancer().with("verificationStatus: {coding: [{code: 'refuted'}]}"))
                .expect(200);
        assertThat(vigil.warnings()).contains("ehr_diagnosis_withdrawn");
    }

    private void putEnd(String end) {
        Json fields = Json.of("birthDate: '%s', diagnosisDate: '%s'", BORN, DIAGNOSED);
        service.client().put(PATIENT_PATH, fields.with(end).toString()).expect(200);
    }
}
