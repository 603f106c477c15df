package org.vigil.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.BiFunction;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.stereotype.Component;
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

    /** No server-side state, the security headers, and refusals as problems. */
    public HttpSecurity open(HttpSecurity http) {
        return http.sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                // Only the session cookie is sent without the page's doing, and Credentials guards it with a token.
                .csrf(AbstractHttpConfigurer::disable)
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

    private String contentSecurityPolicy() {
        String ancestors = settings.frameAncestors().isEmpty() ? "'none'" : String.join(" ", settings.frameAncestors());
        return "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self';"
                + " frame-ancestors " + ancestors;
    }
}
