package org.vigil.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.testing.Client;
import org.vigil.testing.TestService;

class HttpProblemsTest {

    private final TestService service = TestService.shared();
    private final Client client = service.client();

    @Test
    void springsOwnRefusalsAreProblems() {
        client.get("/webjars/nothing.js").expectProblem(404, "not_found");
        client.withHeader("Accept", "image/png").get("/openapi.json").expectProblem(406, "not_acceptable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /api/v1/patients/secret{ HTTP/1.1",
                "GET /api/v1/patients/secret%2 HTTP/1.1",
                "GET /secret%00 HTTP/1.1",
                "secret"
            })
    void requestsThatTomcatRefusesAreProblemsToo(String requestLine) throws IOException {
        try (Socket socket =
                new Socket(service.address().getHost(), service.address().getPort())) {
            socket.getOutputStream()
                    .write((requestLine + "\r\nHost: localhost\r\nConnection: close\r\n\r\n").getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "\"code\":\"bad_request\"")
                    .doesNotContain("secret");
        }
    }

    @Test
    void theContractIsOneDocumentWithAPageThatLoadsItsOwnScripts() {
        assertThat(client.get("/openapi.json").expect(200).json().findValuesAsString("$ref"))
                .isNotEmpty()
                .allMatch(reference -> reference.startsWith("#/"));

        String page = client.get("/api-docs").expect(200).text();
        List<String> files = Pattern.compile("(?:src|href)=\"([^\"]+)\"")
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(files).hasSize(4).allSatisfy(file -> client.get("/" + file).expect(200));
    }

    @Test
    void healthAndReadinessNeedNoKey() {
        client.anonymous().get("/actuator/health").expect(200);
        client.anonymous().get("/actuator/health/readiness").expect(200);
        client.anonymous().get("/actuator/health/liveness").expect(200);
    }
}
