package org.vigil.access;

import jakarta.servlet.DispatcherType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.vigil.api.Problem;

/** The filter chain for every request that no earlier chain claims. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    @Bean
    @Order(100)
    SecurityFilterChain serviceChain(HttpSecurity http, SecurityChains chains, Credentials credentials) {
        Routes routes = new Routes();
        return chains.open(http)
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

    /** Requests are timed as a whole, and timing each filter as well would only slow them. */
    @Bean
    SecurityObservationSettings noSecurityObservations() {
        return SecurityObservationSettings.noObservations();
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
}
