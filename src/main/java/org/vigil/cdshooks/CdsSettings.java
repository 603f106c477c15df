package org.vigil.cdshooks;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * @param clients the EHRs whose signed tokens are trusted
 * @param store whether a call from such an EHR, or with a writer's key, stores what it brings
 * @param smartLink whether the card's link is a SMART launch, which needs no sign-in to Vigil
 */
@ConfigurationProperties("vigil.cds-hooks")
record CdsSettings(
        @DefaultValue List<Client> clients,
        @DefaultValue("true") boolean store,
        @DefaultValue("false") boolean smartLink) {

    /** @param jwksUrl where its public keys are: an http(s) or a file URL */
    record Client(String issuer, String jwksUrl) {
        Client {
            if (issuer == null || jwksUrl == null || !jwksUrl.matches("(https?://|file:).+")) {
                throw new IllegalArgumentException("Each of vigil.cds-hooks.clients needs an issuer and a jwks-url.");
            }
        }
    }
}
