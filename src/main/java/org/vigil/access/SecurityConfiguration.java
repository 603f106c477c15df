package org.vigil.access;

import jakarta.servlet.DispatcherType;
import java.time.Duration;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.vigil.api.Problem;

/** The filter chain for every request that no earlier chain claims. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    @Order(100)
    SecurityFilterChain serviceChain(
            HttpSecurity http, SecurityChains chains, Credentials credentials, BrowserSettings settings) {
        Routes routes = new Routes();
        return chains.open(http)
                .cors(cors -> cors.configurationSource(allowList(settings.allowedOrigins())))
                .addFilterBefore(new CallerFilter(credentials::identify), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(requests -> requests.dispatcherTypeMatchers(
                                DispatcherType.ASYNC, DispatcherType.FORWARD)
                        .permitAll()
                        .anyRequest()
                        .access((authentication, context) -> {
                            routes.refusal(Caller.of(authentication.get()), context.getRequest())
                                    .ifPresent(problem -> {
                                        throw problem;
                                    });
                            return new AuthorizationDecision(true);
                        }))
                .build();
    }

    /** The firewall's own message would quote the address, which may hold a patient's id. */
    @Bean
    RequestRejectedHandler malformedRequests() {
        return (request, response, rejection) -> {
            throw new Problem(
                    HttpStatus.BAD_REQUEST,
                    "bad_request",
                    "The request is malformed. Its path may hold no dot segment, double slash, backslash, semicolon,"
                            + " control character, or encoded slash, period or percent sign.");
        };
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
