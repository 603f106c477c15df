package org.vigil.api;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/**
 * Refuses a query parameter that the contract does not declare for the route. Ignoring a misspelt {@code asOf} would
 * answer for the wrong date, and ignoring a misspelt {@code dryRun} would store a file.
 */
final class DeclaredParameters implements HandlerInterceptor {

    private final Contract contract;

    DeclaredParameters(Contract contract) {
        this.contract = contract;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null) {
            String route = String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE));
            contract.queryParameters(request.getMethod(), route)
                    .ifPresent(declared -> check(request.getQueryString(), declared));
        }
        return true;
    }

    private static void check(String query, Map<String, JsonNode> declared) {
        UriComponentsBuilder.newInstance().query(query).build().getQueryParams().forEach((name, values) -> {
            JsonNode parameter = declared.get(name);
            if (parameter == null) {
                String known = declared.isEmpty() ? "none" : String.join(", ", declared.keySet());
                throw Problem.invalid(
                        JsonProblems.shorten(name),
                        "There is no such query parameter. This route takes: " + known + ".");
            }
            if (values.stream().anyMatch(value -> value != null && value.contains("%00"))) {
                throw Problem.invalid(name, "Remove the NUL character.");
            }
            if (values.size() > 1 && !parameter.at("/schema/type").asString("").equals("array")) {
                throw Problem.invalid(name, "Give this query parameter only once.");
            }
        });
    }
}
