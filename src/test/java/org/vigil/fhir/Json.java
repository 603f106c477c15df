package org.vigil.fhir;

import java.util.Arrays;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** An immutable JSON object for fixtures, written with bare names and single quotes. */
public record Json(ObjectNode node) {

    private static final JsonMapper RELAXED = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    /** Each {@code %s} of the members is replaced by a value as it prints. */
    public static Json of(String members, Object... values) {
        String[] parts = members.split("%s", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            text.append(values[i - 1]).append(parts[i]);
        }
        return new Json((ObjectNode) RELAXED.readTree("{" + text + "}"));
    }

    public Json with(String members, Object... values) {
        return new Json(node.deepCopy().setAll(of(members, values).node));
    }

    public Json without(String... names) {
        return new Json(node.deepCopy().remove(Arrays.asList(names)));
    }

    public String text(String name) {
        JsonNode value = node.path(name);
        return value.isString() ? value.asString() : "";
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
