package org.vigil.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.vigil.fhir.Fixtures.bundle;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A FHIR server on loopback. It searches by type, two resources a page; a test can take over any path. */
public final class MockEhr {

    public static final String ACCESS_TOKEN = "token-from-the-mock-ehr";

    /** The path and query of every request since the last reset. */
    public final List<String> requests = new CopyOnWriteArrayList<>();

    private final List<Json> resources = new CopyOnWriteArrayList<>();
    private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
    private final HttpServer server;

    MockEhr() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            handlers.getOrDefault(exchange.getRequestURI().getPath(), this::serve)
                    .handle(exchange);
        });
        server.start();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    public String base() {
        return url("/r4");
    }

    public void holds(List<Json> record) {
        resources.clear();
        resources.addAll(record);
    }

    public void on(String path, HttpHandler handler) {
        handlers.put(path, handler);
    }

    public void answers(String path, int status, Object body) {
        on(path, exchange -> reply(exchange, status, body));
    }

    public void redirects(String path, String location) {
        on(path, exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            reply(exchange, 307, "moved");
        });
    }

    void stop() {
        server.stop(0);
    }

    void reset() {
        requests.clear();
        resources.clear();
        handlers.clear();
    }

    public static void reply(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] bytes = body.toString().getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        try (var out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }

    /** The fields of a query or a form. */
    public static Map<String, String> fields(String encoded) {
        return Stream.of(encoded.split("&", -1))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }

    public static Json searchset(List<Json> matches) {
        return bundle(matches).with("type: 'searchset'");
    }

    public static List<Json> ofType(String type, List<Json> record) {
        return record.stream()
                .filter(resource -> resource.text("resourceType").equals(type))
                .toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (!("Bearer " + ACCESS_TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            reply(exchange, 401, Json.of("resourceType: 'OperationOutcome'"));
        } else if (path.startsWith("/r4/Patient/")) {
            Optional<Json> found = ofType("Patient", resources).stream()
                    .filter(resource -> path.endsWith("/" + resource.text("id")))
                    .findFirst();
            reply(exchange, found.isPresent() ? 200 : 404, found.orElse(Json.of("resourceType: 'OperationOutcome'")));
        } else {
            reply(
                    exchange,
                    200,
                    search(
                            path.substring("/r4/".length()),
                            fields(exchange.getRequestURI().getRawQuery())));
        }
    }

    private Json search(String type, Map<String, String> query) {
        List<Json> matches = ofType(type, resources).stream()
                .filter(resource ->
                        resource.node().at("/subject/reference").asString().equals("Patient/" + query.get("patient")))
                .filter(resource -> !query.containsKey("code")
                        || query.get("code")
                                .contains("|"
                                        + resource.node()
                                                .at("/code/coding/0/code")
                                                .asString()))
                .toList();
        int from = Integer.parseInt(query.getOrDefault("from", "0"));
        Json page = searchset(matches.subList(from, Math.min(from + 2, matches.size())))
                .with("total: %s", matches.size());
        String code = query.containsKey("code") ? "&code=" + query.get("code") : "";
        return from + 2 >= matches.size()
                ? page
                : page.with(
                        "link: [{relation: 'next', url: '%s/%s?patient=%s%s&from=%s'}]",
                        base(), type, query.get("patient"), code, from + 2);
    }
}
