package org.vigil.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The two calls that the refit command makes to a running service. */
final class FitsClient {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The service gave no fit. The message says why. */
    static final class Refusal extends Exception {

        private final boolean mayPass;

        private Refusal(String message, boolean mayPass) {
            super(message);
            this.mayPass = mayPass;
        }

        boolean mayPass() {
            return mayPass;
        }
    }

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final String fits;
    private final String key;

    FitsClient(URI service, String key) {
        this.fits = service.toString().replaceFirst("/+$", "") + "/api/v1/fits";
        this.key = key;
    }

    JsonNode requestRefit() throws Refusal, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(fits))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString("{\"reuseSpecification\": true}")));
    }

    JsonNode read(long id) throws Refusal, InterruptedException {
        return send(HttpRequest.newBuilder(URI.create(fits + "/" + id)));
    }

    private JsonNode send(HttpRequest.Builder request) throws Refusal, InterruptedException {
        HttpResponse<String> response;
        try {
            response = http.send(
                    request.header("Authorization", "Bearer " + key)
                            .timeout(PATIENCE)
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException failure) {
            throw new Refusal(
                    "Cannot reach %s (%s). Check that the service is running, and --url."
                            .formatted(fits, failure.getClass().getSimpleName()),
                    true);
        }
        int status = response.statusCode();
        JsonNode body = parse(response.body());
        if (status / 100 == 2 && body.path("id").isIntegralNumber()) {
            return body;
        }
        String reason = body.has("code")
                ? "(%s): %s"
                        .formatted(
                                body.get("code").asString(), body.path("detail").asString(""))
                : "with no fit. Check that --url is a Vigil service.";
        throw new Refusal("The service answered %d %s".formatted(status, reason), status == 429 || status >= 500);
    }

    private static JsonNode parse(String body) {
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException notJson) {
            return JsonMapper.shared().missingNode();
        }
    }
}
