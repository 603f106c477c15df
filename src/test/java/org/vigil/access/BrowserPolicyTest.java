package org.vigil.access;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.access.Callers.SESSION;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** The default instance beside one with CORS, framing and the demo turned on. */
class BrowserPolicyTest {

    @RegisterExtension
    static final Hospital HOSPITAL = new Hospital();

    private static final String KEYS = "/api/v1/keys";

    private final TestService plain = TestService.shared();
    private final TestService configured = HOSPITAL.service;
    private final Client nobody = configured.client().anonymous();

    @Test
    void answersAndRefusalsCarryTheSecurityHeaders() {
        Client admin = plain.client();
        for (Response answer : Arrays.asList(admin.get(KEYS), admin.anonymous().get(KEYS), admin.get("/api-docs"))) {
            assertThat(answer.header("Content-Security-Policy"))
                    .contains("default-src 'self'", "frame-ancestors 'none'")
                    .doesNotContain("unsafe");
            assertThat(answer.header("Cache-Control")).contains("no-store");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
        }
    }

    @Test
    void onlyAListedEhrMayFrameThePages() {
        Response page = nobody.get("/api-docs");

        assertThat(page.header("Content-Security-Policy")).endsWith("frame-ancestors " + Hospital.EHR);
        assertThat(page.header("X-Frame-Options")).isNull();
    }

    @Test
    void onlyAListedOriginMayReadAnswersAndNeverWithCookies() {
        Response allowed = preflight(configured, Hospital.FRONTEND).expect(200);
        Response refusal = nobody.withHeader("Origin", Hospital.FRONTEND).get(KEYS);

        assertThat(allowedOrigin(allowed)).isEqualTo(Hospital.FRONTEND);
        assertThat(allowed.header("Access-Control-Allow-Headers")).isEqualTo("authorization");
        assertThat(allowed.header("Access-Control-Allow-Credentials")).isNull();
        assertThat(allowedOrigin(refusal.expect(401))).isEqualTo(Hospital.FRONTEND);
        assertThat(allowedOrigin(preflight(configured, Hospital.FRONTEND + ".example.net")))
                .isNull();
        assertThat(allowedOrigin(preflight(plain, Hospital.FRONTEND))).isNull();
        assertThat(allowedOrigin(
                        configured.client().withHeader("Origin", Hospital.EHR).get(KEYS)))
                .isNull();
    }

    @Test
    void twoInstancesShareKeysSessionsAndRevocations() {
        JsonNode key = Callers.newKey(plain, "admin");
        Client holder = nobody.withKey(key.get("key").asString());
        Response signIn = plain.client().withKey(key.get("key").asString()).post(SESSION, null);
        Client page = Callers.page(configured, signIn);
        holder.get(KEYS).expect(200);
        page.get(KEYS).expect(200);

        plain.client().delete(KEYS + "/" + key.get("id")).expect(204);

        holder.get(KEYS).expect(401);
        page.get(KEYS).expect(401);
    }

    @Test
    void theDemosOwnPageSignsInWithoutAKeyAndNothingElseIsOpen() {
        Client browser = nobody.withHeader("Origin", configured.address().toString());
        assertThat(browser.get(SESSION).json().get("demo").asBoolean()).isTrue();

        Callers.page(configured, browser.post(SESSION, null)).get(KEYS).expect(200);

        browser.get("/api/v1/patients").expectProblem(401, "unauthorized");
    }

    @Test
    void theDemoRefusesOtherSitesAndProxiedVisitors() {
        for (String origin :
                Arrays.asList(null, "null", Hospital.FRONTEND, plain.address().toString())) {
            nobody.withHeader("Origin", origin).post(SESSION, null).expectProblem(403, "demo_is_local");
        }
        nobody.withHeader("Origin", configured.address().toString())
                .withHeader("X-Forwarded-For", "192.0.2.1")
                .post(SESSION, null)
                .expectProblem(403, "demo_is_local");
    }

    @Test
    void theDemoRefusesANameThatWasReboundToLoopback() throws IOException {
        assertThat(signInAt("localhost")).startsWith("HTTP/1.1 200");
        assertThat(signInAt("rebound.example.org")).startsWith("HTTP/1.1 403");
        assertThat(signInAt("localhost.example.org")).startsWith("HTTP/1.1 403");
    }

    /** Java's HTTP client cannot set the Host header. */
    private String signInAt(String name) throws IOException {
        URI address = configured.address();
        String host = name + ":" + address.getPort();
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write("POST %s HTTP/1.0\r\nHost: %s\r\nOrigin: http://%s\r\n\r\n"
                            .formatted(SESSION, host, host)
                            .getBytes(US_ASCII));
            return new String(socket.getInputStream().readAllBytes(), US_ASCII);
        }
    }

    private static Response preflight(TestService service, String origin) {
        return service.client()
                .anonymous()
                .unchecked()
                .withHeader("Origin", origin)
                .withHeader("Access-Control-Request-Method", "POST")
                .withHeader("Access-Control-Request-Headers", "authorization")
                .send("OPTIONS", KEYS, null);
    }

    private static String allowedOrigin(Response answer) {
        return answer.header("Access-Control-Allow-Origin");
    }
}
