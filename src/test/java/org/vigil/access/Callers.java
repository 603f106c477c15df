package org.vigil.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.springframework.web.util.UriUtils;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** Clients with each kind of credential, obtained as a user would. */
final class Callers {

    static final String SESSION = "/api/v1/session";

    private Callers() {}

    /** Stores a patient who is in the model's scope, and returns his address. */
    static String patient(TestService service, String id) {
        String path = "/api/v1/patients/" + UriUtils.encode(id, UTF_8);
        Response stored = service.client().put(path, Map.of("birthDate", "1953-04-17", "diagnosisDate", "2019-08-23"));
        assertThat(stored.status()).as(stored::toString).isIn(200, 201);
        return path;
    }

    static JsonNode newKey(TestService service, String role) {
        return service.client()
                .post("/api/v1/keys", Map.of("name", "A " + role, "role", role))
                .expect(201)
                .json();
    }

    static Client withRole(TestService service, String role) {
        return service.client().withKey(newKey(service, role).get("key").asString());
    }

    /** A browser that holds the cookie that this answer set. */
    static Client withCookie(TestService service, Response answer, String name) {
        String cookie = answer.raw().headers().allValues("Set-Cookie").stream()
                .filter(header -> header.startsWith(name + "="))
                .findFirst()
                .orElseThrow();
        return service.client().anonymous().withHeader("Cookie", cookie.substring(0, cookie.indexOf(';')));
    }

    /** The service's page after this sign-in: it has the cookie and the CSRF token. */
    static Client page(TestService service, Response signIn) {
        return withCookie(service, signIn.expect(200), "vigil_session")
                .withHeader("X-CSRF-Token", signIn.json().get("csrfToken").asString());
    }

    static String ticket(TestService service, String patientId) {
        String address = service.bean(BrowserSessions.class).launch("smart:practitioner-7", patientId);
        return address.substring(address.indexOf("?launch=") + "?launch=".length());
    }

    static Client launched(TestService service, String patientId) {
        Response redeemed = service.client().withKey(ticket(service, patientId)).post(SESSION, null);
        return service.client().withKey(redeemed.expect(200).json().get("token").asString());
    }
}
