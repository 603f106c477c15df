package org.vigil.smart;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.vigil.access.SecurityChains;

/** A launch brings no credential of Vigil's: the EHR's authorization is what admits the browser. */
@Configuration(proxyBeanMethods = false)
class SmartSecurity {

    @Bean
    @Order(11)
    SecurityFilterChain smartChain(HttpSecurity http, SecurityChains chains) {
        return chains.open(http)
                .securityMatcher("/smart/**")
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }
}
