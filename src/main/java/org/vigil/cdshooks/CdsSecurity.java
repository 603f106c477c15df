package org.vigil.cdshooks;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.vigil.access.SecurityChains;

/** Admits an API key of any role, or a trusted EHR's token. Discovery is no exception. */
@Configuration(proxyBeanMethods = false)
class CdsSecurity {

    private static final String TRUSTED_EHR = CdsSecurity.class.getName();

    @Bean
    @Order(10)
    SecurityFilterChain cdsHooksChain(HttpSecurity http, SecurityChains chains, ClientTokens tokens) {
        return chains.bearer(http, (token, request) -> {
                    String issuer = tokens.check(token, request.getServletPath());
                    request.setAttribute(TRUSTED_EHR, true);
                    return "ehr:" + issuer;
                })
                .securityMatcher("/cds-services/**")
                .authorizeHttpRequests(requests -> requests.anyRequest().hasRole("READER"))
                .build();
    }

    static boolean mayWrite(HttpServletRequest request) {
        return request.getAttribute(TRUSTED_EHR) != null || request.isUserInRole("WRITER");
    }
}
