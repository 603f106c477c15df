package org.vigil.imports.columns;

import java.util.List;
import java.util.Map;
import org.vigil.imports.values.Words;

/**
 * What the sender said about columns. Headers are compared in any case and spacing.
 *
 * @param named the field of a header
 * @param ignored headers to leave unread
 */
public record ColumnChoices(Map<String, Field> named, List<String> ignored) {

    public static final ColumnChoices NONE = new ColumnChoices(Map.of(), List.of());

    boolean names(String key, Field field) {
        return named.entrySet().stream()
                .anyMatch(choice ->
                        choice.getValue() == field && Words.key(choice.getKey()).equals(key));
    }

    boolean mentions(String key) {
        return named.keySet().stream().map(Words::key).anyMatch(key::equals)
                || ignored.stream().map(Words::key).anyMatch(key::equals);
    }
}
