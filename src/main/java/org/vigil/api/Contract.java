package org.vigil.api;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The OpenAPI files of all subjects, merged into one document. */
@Component
public class Contract {

    private static final Pattern PATH_VARIABLE = Pattern.compile("\\{[^}]*}");

    private final YAMLMapper yaml = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private final ObjectNode document;
    private final Map<String, Map<String, JsonNode>> queryParameters = new HashMap<>();

    public Contract() throws IOException {
        PathMatchingResourcePatternResolver files = new PathMatchingResourcePatternResolver();
        document = read(files.getResource("classpath:openapi/common.yaml"));
        Resource[] subjects = files.getResources("classpath*:openapi/*.yaml");
        Arrays.sort(subjects, Comparator.comparing(file -> String.valueOf(file.getFilename())));
        for (Resource subject : subjects) {
            merge(read(subject));
        }
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("responses")) {
                        complete(method, path, item, (ObjectNode) operation);
                    }
                }));
    }

    public String json() {
        return document.toString();
    }

    /** The query parameters of a route by name, or nothing if the contract does not have the route. */
    Optional<Map<String, JsonNode>> queryParameters(String method, String route) {
        return Optional.ofNullable(queryParameters.get(key(method, route)));
    }

    private ObjectNode read(Resource file) throws IOException {
        ObjectNode subject = (ObjectNode) yaml.readTree(file.getContentAsByteArray());
        for (JsonNode reference : subject.findParents("$ref")) {
            ((ObjectNode) reference)
                    .put("$ref", reference.get("$ref").asString().replaceFirst("^[^#]*", ""));
        }
        return subject;
    }

    private void merge(ObjectNode subject) {
        subject.path("paths")
                .forEachEntry((path, item) ->
                        addAll(item, document.withObjectProperty("paths").withObjectProperty(path)));
        subject.path("components")
                .forEachEntry((kind, named) ->
                        addAll(named, document.withObjectProperty("components").withObjectProperty(kind)));
        for (JsonNode tag : subject.path("tags")) {
            if (!document.path("tags").findValues("name").contains(tag.get("name"))) {
                document.withArrayProperty("tags").add(tag);
            }
        }
    }

    private static void addAll(JsonNode from, ObjectNode to) {
        from.forEachEntry((name, value) -> {
            JsonNode earlier = to.replace(name, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new IllegalStateException("Two OpenAPI files define " + name + " differently");
            }
        });
    }

    /** Any route may answer with a problem, so the files need not say so each time. */
    private void complete(String method, String path, JsonNode item, ObjectNode operation) {
        if (!operation.get("responses").has("default")) {
            operation
                    .withObjectProperty("responses")
                    .putObject("default")
                    .put("$ref", "#/components/responses/Problem");
        }
        Map<String, JsonNode> declared = new TreeMap<>();
        Stream.concat(
                        item.path("parameters").valueStream(),
                        operation.path("parameters").valueStream())
                .map(parameter -> parameter.has("$ref")
                        ? document.at(parameter.get("$ref").asString().substring(1))
                        : parameter)
                .filter(parameter -> parameter.path("in").asString("").equals("query"))
                .forEach(parameter -> declared.put(parameter.get("name").asString(), parameter));
        queryParameters.put(key(method, path), declared);
    }

    private static String key(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " "
                + PATH_VARIABLE.matcher(path).replaceAll("{}");
    }
}
