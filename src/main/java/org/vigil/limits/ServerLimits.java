package org.vigil.limits;

import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import org.apache.coyote.http11.AbstractHttp11Protocol;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vigil.api.Spool;

/** The limits that the server applies itself. */
@Configuration(proxyBeanMethods = false)
class ServerLimits {

    @Bean
    MultipartConfigElement multipartLimits(RequestLimits limits, Spool spool) throws IOException {
        long largest = limits.importBody().toBytes();
        return new MultipartConfigElement(spool.newFolder().toString(), largest, largest, 0);
    }

    /**
     * Many clients read no answer until they have sent their whole body. Unless the server reads and discards a refused
     * one, they see a broken connection in place of the reason.
     */
    @Bean
    WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> discardRefusedBodies() {
        return factory -> factory.addConnectorCustomizers(connector -> {
            if (connector.getProtocolHandler() instanceof AbstractHttp11Protocol<?> http) {
                http.setMaxSwallowSize(Integer.MAX_VALUE);
            }
        });
    }
}
