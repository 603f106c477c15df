package org.vigil.api;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.exc.ValueInstantiationException;

/** Says where a JSON body is wrong and what belongs there, without repeating what was sent. */
public final class JsonProblems {

    private static final int LONGEST_NAME = 60;

    private JsonProblems() {}

    public static Problem from(JacksonException failure) {
        if (failure instanceof StreamConstraintsException) {
            return new Problem(
                    HttpStatus.BAD_REQUEST,
                    "json_too_complex",
                    "The JSON is nested more than %d deep, or holds an overlong name, number or text."
                            .formatted(StrictJson.DEEPEST_NESTING));
        }
        if (failure instanceof InputCoercionException) {
            return Problem.invalid(path(failure), "The number is too large.");
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return Problem.invalid(path(failure), "There is no such field. The fields here are: " + known + ".");
        }
        if (failure instanceof InvalidNullException) {
            return Problem.invalid(path(failure), "Give a value, not null.");
        }
        if (failure instanceof ValueInstantiationException) {
            String reason =
                    failure.getCause() instanceof IllegalArgumentException refusal ? refusal.getMessage() : null;
            return Problem.invalid(
                    path(failure), reason == null ? "A required field is missing. See /api-docs." : reason);
        }
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof MismatchedInputException mismatch && !message.startsWith("Trailing token")) {
            return Problem.invalid(path(failure), expected(mismatch.getTargetType()));
        }
        if (message.startsWith("Duplicate") && failure.processor() instanceof JsonParser parser) {
            String name = shorten(String.valueOf(parser.streamReadContext().currentName()));
            String parent = path(failure);
            return Problem.invalid(
                    failure.getPath().isEmpty() ? name : parent + "." + name, "Give this field only once.");
        }
        return malformed(failure.getLocation());
    }

    private static Problem malformed(@Nullable TokenStreamLocation at) {
        String place = at == null || at.getLineNr() < 1
                ? ""
                : " Check line %d, near column %d.".formatted(at.getLineNr(), at.getColumnNr());
        return new Problem(HttpStatus.BAD_REQUEST, "malformed_json", "The body is not one valid JSON value." + place);
    }

    static String expected(@Nullable Class<?> type) {
        Class<?> wanted = type == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(type);
        if (wanted.isEnum()) {
            return Arrays.stream(wanted.getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", ", "Give one of: ", "."));
        }
        if (wanted.isArray() || Collection.class.isAssignableFrom(wanted)) {
            return "Give a list.";
        }
        return switch (wanted.getSimpleName()) {
            case "LocalDate" -> "Give a date that exists, as YYYY-MM-DD.";
            case "Instant", "OffsetDateTime" -> "Give a time with its zone, as YYYY-MM-DDThh:mm:ssZ.";
            case "Integer", "Long" -> "Give a whole number, without quotes or a decimal point.";
            case "Double" -> "Give a finite number, without quotes.";
            case "Boolean" -> "Give true or false.";
            case "String" -> "Give text in quotes, in valid Unicode and without NUL characters.";
            case "UUID" -> "Give a UUID.";
            default ->
                wanted.isRecord() ? "Give a JSON object." : "Give a value of the type that /api-docs shows here.";
        };
    }

    private static String path(JacksonException failure) {
        String path = failure.getPath().stream()
                .map(step -> step.getPropertyName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + shorten(step.getPropertyName()))
                .collect(Collectors.joining());
        return path.isEmpty() ? "body" : path.replaceFirst("^\\.", "");
    }

    static String shorten(String name) {
        return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "…";
    }
}
