package org.vigil.access;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.stereotype.Component;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.vigil.access.Caller.Credential;

/** What all security filter chains share. The caller adds the paths and who may use them. */
@Component
public class SecurityChains {

    private final Credentials credentials;
    private final BrowserSettings settings;

    SecurityChains(Credentials credentials, BrowserSettings settings) {
        this.credentials = credentials;
        this.settings = settings;
    }

    /** No server-side state, the security headers, the CORS allow-list, and refusals as problems. */
    public HttpSecurity open(HttpSecurity http) {
        return http.sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // Only the session cookie is sent without the page's doing, and Credentials guards it with a token.
                .csrf(AbstractHttpConfigurer::disable)
                .cors(cors -> cors.configurationSource(allowList(settings.allowedOrigins())))
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .headers(headers -> {
                    headers.contentSecurityPolicy(policy -> policy.policyDirectives(contentSecurityPolicy()))
                            .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                            .httpStrictTransportSecurity(hsts -> hsts.includeSubDomains(false));
                    if (!settings.frameAncestors().isEmpty()) {
                        headers.frameOptions(frames -> frames.disable());
                    }
                })
                .exceptionHandling(refusals -> refusals.authenticationEntryPoint((request, response, cause) -> {
                            throw Refusals.noCredential();
                        })
                        .accessDeniedHandler((request, response, cause) -> {
                            throw Refusals.forbidden("forbidden", "This credential may not use this route.");
                        }));
    }

    /**
     * As {@link #open}, and accepts API keys.
     *
     * @param jwtCheck is given a bearer that looks like a JWT, and throws a 401 problem or returns the name of its
     *     holder, who is then a reader
     */
    public HttpSecurity bearer(HttpSecurity http, BiFunction<String, HttpServletRequest, String> jwtCheck) {
        var filter = new CallerFilter(request -> credentials.identify(
                request, jwt -> new Caller(Credential.JWT, jwtCheck.apply(jwt, request), null, Role.READER)));
        return open(http).addFilterBefore(filter, AnonymousAuthenticationFilter.class);
    }

    /** Does work on an open route in the name of someone whom that route has identified, for the audit trail. */
    public <T> T as(String actor, Supplier<T> work) {
        SecurityContext before = SecurityContextHolder.getContext();
        new Caller(Credential.JWT, actor, null, Role.READER).becomeCurrent();
        try {
            return work.get();
        } finally {
            SecurityContextHolder.setContext(before);
        }
    }

    private String contentSecurityPolicy() {
        String ancestors = settings.frameAncestors().isEmpty() ? "'none'" : String.join(" ", settings.frameAncestors());
        return "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self';"
                + " frame-ancestors " + ancestors;
    }

    /**
     * Cookies are never allowed across origins. An unlisted origin gets no CORS headers, which stops a browser; it is
     * not refused outright, since behind a proxy the service's own pages can look like another origin.
     */
    private static CorsConfigurationSource allowList(List<String> origins) {
        CorsConfiguration allowed = new CorsConfiguration();
        allowed.setAllowedOrigins(origins);
        allowed.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        allowed.addAllowedHeader(CorsConfiguration.ALL);
        allowed.setExposedHeaders(List.of(
                HttpHeaders.LOCATION, HttpHeaders.RETRY_AFTER, HttpHeaders.CONTENT_DISPOSITION, HttpHeaders.ETAG));
        allowed.setMaxAge(Duration.ofHours(1));
        return request -> allowed.checkOrigin(request.getHeader(HttpHeaders.ORIGIN)) == null ? null : allowed;
    }
}
