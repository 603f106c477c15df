package org.vigil.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.fhir.Fixtures.MRN_SYSTEM;
import static org.vigil.fhir.Fixtures.bundle;
import static org.vigil.fhir.Fixtures.cancer;
import static org.vigil.fhir.Fixtures.entries;
import static org.vigil.fhir.Fixtures.patient;
import static org.vigil.fhir.Fixtures.psa;
import static org.vigil.fhir.Sender.issues;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;

class IdentityTest {

    private static final Json PSA = psa("a", "2021-05-06", 4.5);
    private static final String OTHER_MAN = "subject: {reference: 'Patient/p2'}";

    private final Sender vigil = new Sender(TestService.shared().reset().client());

    @Test
    void neverMixesThePatientsOfOneBundle() {
        Json other = patient("p2", "7");
        vigil.send(
                        patient(),
                        other,
                        cancer(),
                        cancer().with("id: 'c2'").with(OTHER_MAN),
                        PSA,
                        psa("b", "2021-05-06", 9).with(OTHER_MAN),
                        psa("c", "2022-01-01", 1).without("subject"))
                .expect(200);
        assertThat(vigil.stored("psa", "valueNgMl")).containsExactly("4.5");
        assertThat(vigil.client().get("/api/v1/patients/7").json().path("psa").findValuesAsString("valueNgMl"))
                .containsExactly("9.0");
    }

    @Test
    void storesAllPatientsOrNone() {
        vigil.send(patient(), cancer(), PSA.with(OTHER_MAN)).expect(422);
        assertThat(vigil.patients()).isZero();
    }

    @Test
    void doesNotTakeAnotherServersPatientForThisOne() {
        Json elsewhere = PSA.with("subject: {reference: 'https://other.example/r4/Patient/p1'}");
        vigil.post("", from("https://ehr.example/r4", patient(), cancer())).expect(200);
        vigil.post("", from("https://ehr.example/r4", patient(), elsewhere)).expect(422);
        vigil.post("", from("https://other.example/r4", PSA)).expect(422);
        assertThat(vigil.stored("psa", "date")).isEmpty();

        vigil.post("", from("https://ehr.example/r4", PSA)).expect(200);
        assertThat(vigil.stored("psa", "date")).hasSize(1);
    }

    @Test
    void keepsApartTwoMenWhomSendersGaveOneResourceId() {
        vigil.send(patient(), cancer()).expect(200);
        vigil.send(patient("p1", "008"), cancer()).expect(200);
        assertThat(vigil.patients()).isEqualTo(2);
        assertThat(issues(vigil.send(PSA).expect(409))).contains("ambiguous_patient");
    }

    @Test
    void refusesAnotherBirthDateOrTwoMatches() {
        vigil.send(patient(), cancer()).expect(200);
        Response refusal =
                vigil.send(patient().with("birthDate: '1955-04-13'"), PSA).expect(409);
        assertThat(issues(refusal)).contains("birth_date_conflict", "usable Observation/a");

        vigil.send(patient("p2", "008"), cancer().with(OTHER_MAN)).expect(200);
        Json both = patient()
                .with(
                        "identifier: [{system: '%s', value: '007'}, {system: '%s', value: '008'}]",
                        MRN_SYSTEM, MRN_SYSTEM);
        assertThat(issues(vigil.send(both, PSA).expect(409))).contains("ambiguous_patient");
        assertThat(vigil.stored("psa", "date")).isEmpty();
    }

    @Test
    void needsMoreThanAnEqualNumberUnlessItsSystemIsConfigured() {
        vigil.register();
        vigil.send(patient().without("birthDate"), PSA).expect(409);
        vigil.post("?patient=007", bundle(patient().without("birthDate"), PSA)).expect(200);

        Sender configured = new Sender(EhrSite.reset().client());
        configured.register();
        configured.send(patient().without("birthDate"), PSA).expect(200);
        assertThat(configured.stored("psa", "date")).hasSize(1);
        Json unnumbered = patient("p2", "x").with("identifier: [{system: 'urn:other', value: 'x'}]");
        assertThat(issues(configured.send(unnumbered, cancer().with(OTHER_MAN)).expect(422)))
                .contains("unidentified_patient");
        assertThat(configured.patients()).isEqualTo(1);
    }

    @Test
    void doesNotJoinTwoMenByASharedInsuranceNumber() {
        String numbers =
                "identifier: [{system: 'urn:mrn', value: '%s'}, {system: 'urn:insurer', value: 'F1', type: {coding: [{code: 'MB'}]}}]";
        vigil.send(patient().with(numbers, "A"), cancer()).expect(200);
        vigil.send(patient().with(numbers, "B"), cancer()).expect(200);
        assertThat(vigil.patients()).isEqualTo(2);
    }

    @Test
    void takesAnIdFromTheSenderWhereHisNumberCannotBeOne() {
        Json slashed = bundle(patient("p1", "12/345"), cancer());
        assertThat(issues(vigil.post("", slashed).expect(422))).contains("unusable_id");
        vigil.post("?patient=007", slashed).expect(200);
        assertThat(issues(vigil.post("", slashed))).contains("patient_unchanged 007");
    }

    @Test
    void losesNothingOfBundlesThatComeAtOnce() {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        IntStream.rangeClosed(1, 6)
                .mapToObj(day -> CompletableFuture.supplyAsync(
                        () -> vigil.send(patient(), cancer(), psa("r" + day, "2021-05-0" + day, 4)), threads))
                .toList()
                .forEach(answer -> answer.join().expect(200));
        threads.shutdown();
        assertThat(vigil.stored("psa", "date")).hasSize(6);
    }

    private static Json from(String server, Json... resources) {
        return entries(Stream.of(resources)
                .map(resource -> Json.of(
                        "fullUrl: '%s/%s/%s', resource: %s",
                        server, resource.text("resourceType"), resource.text("id"), resource))
                .toList());
    }
}
