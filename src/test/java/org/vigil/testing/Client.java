package org.vigil.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/**
 * An immutable HTTP client that checks every response of a documented route against the contract. Paths are given whole
 * and already encoded. A body is sent as it is if it is text or bytes, and otherwise as JSON.
 */
public final class Client {

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final URI address;
    private final Map<String, String> headers;
    private final boolean checked;

    public Client(URI address) {
        this(address, Map.of(), true);
    }

    private Client(URI address, Map<String, String> headers, boolean checked) {
        this.address = address;
        this.headers = headers;
        this.checked = checked;
    }

    /** Sends this API key or token. */
    public Client withKey(String key) {
        return withHeader("Authorization", "Bearer " + key);
    }

    public Client anonymous() {
        return withHeader("Authorization", null);
    }

    /** Sets a header, or with null removes it. */
    public Client withHeader(String name, String value) {
        Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        changed.putAll(headers);
        changed.compute(name, (unused, earlier) -> value);
        return new Client(address, changed, checked);
    }

    /** Skips the check against the contract, which is slow in a loop of thousands. */
    public Client unchecked() {
        return new Client(address, headers, false);
    }

    public Response get(String path) {
        return send("GET", path, null);
    }

    public Response post(String path, Object body) {
        return send("POST", path, body);
    }

    public Response post(String path, String contentType, Object body) {
        return withHeader("Content-Type", contentType).post(path, body);
    }

    public Response put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Response delete(String path) {
        return send("DELETE", path, null);
    }

    public Response send(String method, String path, Object body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address + path)).timeout(Duration.ofMinutes(3));
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else {
            request.method(method, HttpRequest.BodyPublishers.ofByteArray(bytes(body)))
                    .header("Content-Type", "application/json");
        }
        headers.forEach(request::setHeader);
        try {
            Response response = new Response(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
            if (checked) {
                ContractCheck.verify(response);
            }
            return response;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }

    private static byte[] bytes(Object body) {
        if (body instanceof byte[] bytes) {
            return bytes;
        }
        return body instanceof String text
                ? text.getBytes(UTF_8)
                : JsonMapper.shared().writeValueAsBytes(body);
    }
}
