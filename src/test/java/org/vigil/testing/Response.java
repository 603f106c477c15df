package org.vigil.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An answer of the service. */
public record Response(HttpResponse<byte[]> raw) {

    public int status() {
        return raw.statusCode();
    }

    /** The first value of a header, or null. */
    public String header(String name) {
        return raw.headers().firstValue(name).orElse(null);
    }

    public byte[] bytes() {
        return raw.body();
    }

    public String text() {
        return new String(raw.body(), UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(raw.body());
    }

    /** Asserts the status, and shows the body if it differs. */
    public Response expect(int status) {
        assertThat(status()).as(this::toString).isEqualTo(status);
        return this;
    }

    public Response expectProblem(int status, String code) {
        expect(status);
        assertThat(header("Content-Type")).as(this::toString).startsWith("application/problem+json");
        assertThat(json().path("code").asString()).as(this::toString).isEqualTo(code);
        return this;
    }

    /** The fields that a problem names. */
    public List<String> errorFields() {
        return json().path("errors").findValuesAsString("field");
    }

    @Override
    public String toString() {
        String body = text();
        return "%s %s answered %d %s"
                .formatted(
                        raw.request().method(),
                        raw.uri().getRawPath(),
                        status(),
                        body.substring(0, Math.min(body.length(), 2000)));
    }
}
