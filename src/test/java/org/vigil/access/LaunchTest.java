package org.vigil.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.access.Callers.SESSION;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;

class LaunchTest {

    private final TestService service = TestService.shared().reset();
    private final String first = Callers.patient(service, "007");
    private final String second = Callers.patient(service, "7");

    @Test
    void twoTabsEachSeeTheirOwnPatientOnly() {
        Client firstTab = Callers.launched(service, "007");
        Client secondTab = Callers.launched(service, "7");

        assertThat(firstTab.get(SESSION).json().get("patientId").asString()).isEqualTo("007");
        firstTab.get(first).expect(200);
        secondTab.get(second).expect(200);
        firstTab.get(second).expectProblem(403, "outside_launch");
        secondTab.get(first).expectProblem(403, "outside_launch");

        secondTab.delete(SESSION).expect(204);
        secondTab.get(second).expectProblem(401, "invalid_credential");
        firstTab.get(first).expect(200);
    }

    @Test
    void noSpellingOfThePathReachesAnotherPatient() {
        Client tab = Callers.launched(service, "007").unchecked();

        for (String rest : List.of("/../7", "/%2e%2e/7", "%2F..%2F7", ";x/../7", "//7", "%00", "%20")) {
            assertThat(tab.get(first + rest).status()).as(rest).isIn(400, 403);
        }
        tab.get("/api/v1/patients/%37").expectProblem(403, "outside_launch");
        tab.get("/api/v1/patients/nobody").expectProblem(403, "outside_launch");
    }

    @Test
    void anIdThatNeedsEncodingIsStillHisOwn() {
        String path = Callers.patient(service, "Ü 1+2");

        assertThat(service.bean(BrowserSessions.class).launch("smart:x", "Ü 1+2"))
                .startsWith("/#/patients/%C3%9C%201%2B2?launch=");
        Callers.launched(service, "Ü 1+2").get(path).expect(200);
    }

    @Test
    void theTicketWorksOnceAndOnlyToSignIn() {
        Client ticket = service.client().withKey(Callers.ticket(service, "007"));

        ticket.get(first).expect(401);
        Response redeemed = ticket.post(SESSION, null).expect(200);
        ticket.post(SESSION, null).expectProblem(401, "invalid_credential");

        assertThat(redeemed.header("Set-Cookie")).isNull();
        ticket.withKey(redeemed.json().get("token").asString())
                .post(SESSION, null)
                .expectProblem(403, "key_required");
    }

    @Test
    void theTicketLastsAMinuteAndItsSessionLonger() {
        Client late = service.client().withKey(Callers.ticket(service, "007"));
        Client prompt = Callers.launched(service, "007");

        service.sql()
                .sql("update browser_sessions set expires_at = expires_at - interval '61 seconds'")
                .update();

        late.post(SESSION, null).expectProblem(401, "invalid_credential");
        prompt.get(first).expect(200);
    }

    @Test
    void aSignInInTheSameBrowserNeitherWidensItNorEndsWithIt() {
        Client page = Callers.page(service, service.client().post(SESSION, null));
        Response redeemed = page.withKey(Callers.ticket(service, "007")).post(SESSION, null);
        Client tab = page.withKey(redeemed.json().get("token").asString());

        tab.get(second).expectProblem(403, "outside_launch");
        tab.delete(SESSION).expect(204);

        tab.get(second).expect(401);
        page.get(second).expect(200);
    }

    @Test
    void erasureEndsItEvenIfTheIdIsUsedAgain() {
        Client tab = Callers.launched(service, "007");

        service.client().delete(first).expect(204);
        Callers.patient(service, "007");

        tab.get(first).expectProblem(401, "invalid_credential");
    }
}
