package org.vigil.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.access.Callers.SESSION;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

class SessionTest {

    private static final String KEYS = "/api/v1/keys";
    private static final Map<String, String> NEW_KEY = Map.of("name", "Feed", "role", "reader");

    private final TestService service = TestService.shared();
    private JsonNode key;
    private Response signIn;
    private Client page;

    @BeforeEach
    void signIn() {
        key = Callers.newKey(service, "admin");
        signIn = service.client().withKey(key.get("key").asString()).post(SESSION, null);
        page = Callers.page(service, signIn);
    }

    @Test
    void nobodyIsToldHowToSignInAndCannotWithoutAKey() {
        Client nobody = service.client()
                .anonymous()
                .withHeader("Origin", service.address().toString());

        assertThat(nobody.get(SESSION).expect(200).text())
                .isEqualTo("{\"signedIn\":false,\"demo\":false,\"idleTimeoutSeconds\":1800,\"maxAgeSeconds\":43200}");
        nobody.post(SESSION, null).expectProblem(401, "unauthorized");
        nobody.get("/oidc/sign-in").expectProblem(404, "oidc_not_configured");
    }

    @Test
    void theCookieIsHiddenFromScriptsOtherSitesAndTheDatabase() {
        String cookie = signIn.header("Set-Cookie");
        String value = cookie.substring("vigil_session=".length(), cookie.indexOf(';'));

        assertThat(cookie).contains("HttpOnly", "SameSite=Strict", "Path=/api/v1");
        assertThat(page.get(SESSION).json()).isEqualTo(signIn.json());
        assertThat(signIn.text())
                .contains("\"actor\":\"key:" + key.get("id") + "\"")
                .doesNotContain(value);
        assertThat(service.sql()
                        .sql("select browser_sessions::text from browser_sessions where digest = ?")
                        .param(Secrets.digest(value))
                        .query(String.class)
                        .single())
                .doesNotContain(value);
    }

    @Test
    void theCookieIsSecureWhenThePageIs() {
        Response behindProxy = service.client()
                .withHeader("Origin", "https://vigil.example.org")
                .post(SESSION, null);

        assertThat(behindProxy.header("Set-Cookie")).contains("Secure");
        assertThat(signIn.header("Set-Cookie")).doesNotContain("Secure");
    }

    @Test
    void aChangeNeedsThisSessionsCsrfToken() {
        String anothers =
                service.client().post(SESSION, null).json().get("csrfToken").asString();

        page.withHeader("X-CSRF-Token", null).get(KEYS).expect(200);
        page.withHeader("X-CSRF-Token", null).post(KEYS, NEW_KEY).expectProblem(403, "invalid_csrf_token");
        page.withHeader("X-CSRF-Token", anothers).post(KEYS, NEW_KEY).expectProblem(403, "invalid_csrf_token");
        page.withHeader("X-CSRF-Token", null).delete(SESSION).expectProblem(403, "invalid_csrf_token");
        page.post(KEYS, NEW_KEY).expect(201);
    }

    @Test
    void signingOutEndsItOnTheServer() {
        assertThat(page.delete(SESSION).expect(204).header("Set-Cookie")).contains("Max-Age=0");

        assertEnded();
        page.withKey(key.get("key").asString()).post(SESSION, null).expect(200);
    }

    @Test
    void revokingItsKeyEndsIt() {
        service.client().delete(KEYS + "/" + key.get("id")).expect(204);

        assertEnded();
    }

    @Test
    void useKeepsItAliveAndHalfAnHourIdleEndsIt() {
        pass("29 minutes");
        page.get(KEYS).expect(200);
        pass("29 minutes");
        page.get(KEYS).expect(200);
        pass("31 minutes");

        assertEnded();
    }

    @Test
    void twelveHoursEndItHoweverBusy() {
        for (int i = 0; i < 28; i++) {
            pass("25 minutes");
            page.get(SESSION);
        }
        page.post(SESSION, null).expectProblem(403, "key_required");
        page.get(KEYS).expect(200);
        pass("25 minutes");

        assertEnded();
    }

    private void pass(String time) {
        service.sql().sql("""
                        update browser_sessions
                        set last_used_at = last_used_at - :time::interval, expires_at = expires_at - :time::interval""").param("time", time).update();
    }

    private void assertEnded() {
        page.get(KEYS).expectProblem(401, "unauthorized");
        assertThat(page.get(SESSION).expect(200).json().get("signedIn").asBoolean())
                .isFalse();
    }
}
