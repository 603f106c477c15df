package org.vigil;

import java.time.Clock;
import java.time.ZoneId;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.annotation.Bean;

/** The service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class VigilApplication {

    /** The site's clock: it decides what "today" is, and so what lies in the future. */
    @Bean
    Clock clock() {
        return Clock.system(ZoneId.systemDefault());
    }
}
