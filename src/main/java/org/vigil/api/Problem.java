package org.vigil.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;

/**
 * A refusal or failure, answered as an RFC 9457 problem. Throw it from a route or a servlet filter. Its code is stable
 * and in snake case; its detail gives the cause and the remedy, and never a patient's values.
 */
public final class Problem extends RuntimeException {

    private final HttpStatus status;
    private final String code;
    private final String detail;
    private final List<InputError> errors;
    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, Object> members = new LinkedHashMap<>();

    public Problem(HttpStatus status, String code, String detail) {
        this(status, code, detail, List.of());
    }

    public Problem(HttpStatus status, String code, String detail, List<InputError> errors) {
        super(detail);
        this.status = status;
        this.code = code;
        this.detail = detail;
        this.errors = List.copyOf(errors);
    }

    /** 400 {@code invalid_input}, with at least one fault. */
    public static Problem invalid(List<InputError> errors) {
        String others = errors.size() > 1 ? " (%d faults in all: see errors.)".formatted(errors.size()) : "";
        return new Problem(
                HttpStatus.BAD_REQUEST, "invalid_input", errors.get(0).describe() + others, errors);
    }

    public static Problem invalid(String field, String message) {
        return invalid(List.of(InputError.inField(field, message)));
    }

    public static Problem notFound(String code, String detail) {
        return new Problem(HttpStatus.NOT_FOUND, code, detail);
    }

    public static Problem conflict(String code, String detail) {
        return new Problem(HttpStatus.CONFLICT, code, detail);
    }

    public static Problem unprocessable(String code, String detail) {
        return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, code, detail);
    }

    /** Adds a header to the response, such as {@code Retry-After}. */
    public Problem withHeader(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Adds an extension member to the body. */
    public Problem with(String name, Object value) {
        members.put(name, value);
        return this;
    }

    public HttpStatus status() {
        return status;
    }

    public String code() {
        return code;
    }

    public String detail() {
        return detail;
    }

    public List<InputError> errors() {
        return errors;
    }

    Map<String, String> headers() {
        return headers;
    }

    Map<String, Object> body() {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("title", status.getReasonPhrase());
        body.put("status", status.value());
        body.put("code", code);
        body.put("detail", detail);
        if (!errors.isEmpty()) {
            body.put("errors", errors);
        }
        members.forEach(body::putIfAbsent);
        return body;
    }
}
