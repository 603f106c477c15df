package org.vigil.api;

import java.util.Locale;
import java.util.Objects;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.PessimisticLockingFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.core.JacksonException;

/** Turns any failure into the problem that a client should see. No library's message gets through: they quote input. */
public final class Problems {

    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private Problems() {}

    public static Problem from(Throwable failure) {
        return Failures.cause(failure, Problem.class).orElseGet(() -> translate(failure));
    }

    private static Problem translate(Throwable failure) {
        if (Failures.databaseAway(failure)) {
            LOG.warn("A request was refused because the database is unavailable");
            return unavailable("database_unavailable", "The database is unavailable. Try again shortly.");
        }
        if (failure instanceof PessimisticLockingFailureException) {
            return unavailable("busy", "Another change held the same records, and nothing was stored. Try again.");
        }
        if (failure instanceof HttpMessageNotReadableException) {
            return Failures.cause(failure, JacksonException.class)
                    .map(JsonProblems::from)
                    .orElseGet(() ->
                            new Problem(HttpStatus.BAD_REQUEST, "missing_body", "Send a JSON object as the body."));
        }
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Problem.invalid(mismatch.getName(), JsonProblems.expected(mismatch.getRequiredType()));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            return Problem.invalid(missing.getParameterName(), "This query parameter is required.");
        }
        if (failure instanceof ErrorResponse response) {
            Problem problem = ofStatus(response.getStatusCode().value());
            response.getHeaders().forEach((name, values) -> problem.withHeader(name, String.join(", ", values)));
            return problem;
        }
        if (failure instanceof AuthenticationException) {
            return ofStatus(401);
        }
        if (failure instanceof AccessDeniedException) {
            return ofStatus(403);
        }
        if (failure instanceof MultipartException
                || failure instanceof InvalidParameterException
                || DisconnectedClientHelper.isClientDisconnectedException(failure)) {
            return ofStatus(400);
        }
        LOG.error("A request failed: {}", Failures.withoutMessages(failure));
        LOG.debug("The same failure with its messages", failure);
        return ofStatus(500);
    }

    private static Problem unavailable(String code, String detail) {
        return new Problem(HttpStatus.SERVICE_UNAVAILABLE, code, detail).withHeader(HttpHeaders.RETRY_AFTER, "5");
    }

    /** The problem for a refusal of which only the status is known. */
    static Problem ofStatus(int value) {
        HttpStatus status = Objects.requireNonNullElse(HttpStatus.resolve(value), HttpStatus.INTERNAL_SERVER_ERROR);
        String detail = switch (status.value()) {
            case 400 ->
                "The request is malformed. Check its address, its percent-encoding, its headers and their size."
                        + " An id in an address cannot hold / \\ % or ;.";
            case 401 -> "Send a valid key as Authorization: Bearer KEY.";
            case 403 -> "This credential may not use this route.";
            case 404 -> "There is no such route. The routes are listed at /api-docs.";
            case 405 -> "This route does not take this method. The routes are listed at /api-docs.";
            case 406 -> "This route cannot answer in a type that the Accept header allows.";
            case 413 -> "The request is too large. Send it in parts.";
            case 415 -> "This route does not read this Content-Type. JSON is sent as application/json.";
            case 500 -> "Vigil failed unexpectedly. The cause is in its log.";
            default -> status.getReasonPhrase() + ".";
        };
        return new Problem(status, status.name().toLowerCase(Locale.ROOT), detail);
    }
}
