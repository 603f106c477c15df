package org.vigil.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.time.Duration;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterProperties;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Limits the requests of each caller, and on the open routes those of each address. */
@Component
@Order(SecurityFilterProperties.DEFAULT_FILTER_ORDER + 1)
class RateFilter extends OncePerRequestFilter {

    private final Allowances requests;

    RateFilter(RequestLimits limits) {
        requests = new Allowances(
                limits.requestsPerSecond(),
                Duration.ofSeconds(1),
                "too_many_requests",
                "A caller may send %d requests a second. Slow down, or raise vigil.limits.requests-per-second."
                        .formatted(limits.requestsPerSecond()));
    }

    /** A probe that was refused would take a healthy instance out of service. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().startsWith("/actuator/health");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Principal caller = request.getUserPrincipal();
        requests.spend(caller == null ? request.getRemoteAddr() : caller.getName());
        chain.doFilter(request, response);
    }
}
