package org.vigil.cdshooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.sql.Timestamp;
import java.text.ParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.core.io.UrlResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vigil.api.Problem;
import org.vigil.fhir.EhrClient;
import org.vigil.fhir.EhrServers;

/** Checks the JWT with which an EHR signs each call (CDS Hooks 2.0, "Trusting CDS Clients"). */
@Component
class ClientTokens {

    private record Trusted(String jwksUrl, DefaultJWTProcessor<SecurityContext> processor) {}

    private final Map<String, Trusted> byIssuer = new HashMap<>();
    private final EhrClient http;
    private final EhrServers servers;
    private final JdbcClient jdbc;

    ClientTokens(CdsSettings settings, EhrClient http, EhrServers servers, JdbcClient jdbc)
            throws MalformedURLException {
        this.http = http;
        this.servers = servers;
        this.jdbc = jdbc;
        for (CdsSettings.Client client : settings.clients()) {
            servers.requirePublicUrl("vigil.cds-hooks.clients");
            var keys = JWKSourceBuilder.<SecurityContext>create(
                            URI.create(client.jwksUrl()).toURL(), this::keys)
                    .refreshAheadCache(false)
                    .outageTolerant(true)
                    .build();
            var processor = new DefaultJWTProcessor<>();
            // The asymmetric algorithms only: neither "none" nor HMAC.
            processor.setJWSKeySelector(new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys));
            processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(null, Set.of("aud", "exp", "iat", "jti")));
            byIssuer.put(client.issuer(), new Trusted(client.jwksUrl(), processor));
        }
    }

    /** The issuer of a token that is good for this path, and has not been used before. */
    String check(String token, String path) {
        try {
            SignedJWT jwt = SignedJWT.parse(token);
            String issuer = String.valueOf(jwt.getJWTClaimsSet().getIssuer());
            Trusted trusted = byIssuer.get(issuer);
            if (trusted == null) {
                throw refusal("Its iss is not in vigil.cds-hooks.clients.");
            }
            URI named = jwt.getHeader().getJWKURL();
            if (named != null && !named.toString().equals(trusted.jwksUrl())) {
                throw refusal("Its jku is not the jwks-url that is configured for its issuer.");
            }
            JWTClaimsSet claims = trusted.processor().process(jwt, null);
            if (!claims.getAudience().contains(servers.publicUrl() + path)) {
                throw refusal("Its aud must be the exact URL that is called, under vigil.ehr.public-url.");
            }
            spend(issuer, claims);
            return issuer;
        } catch (KeySourceException e) {
            throw new Problem(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "keys_unavailable",
                    "The issuer's keys could not be had from its jwks-url. Try again.");
        } catch (ParseException | BadJOSEException | JOSEException e) {
            throw refusal(
                    "It must be signed with one of its issuer's RSA or EC keys, be unexpired, and have aud, exp, iat and jti.");
        }
    }

    /** In the database, so that a token spent on one instance is spent on all. */
    private void spend(String issuer, JWTClaimsSet claims) {
        String id = claims.getJWTID();
        if (id == null || claims.getExpirationTime() == null || !id.matches("\\P{Cc}{1,500}")) {
            throw refusal("It needs an exp, and a jti of 1 to 500 characters.");
        }
        jdbc.sql("delete from cds_tokens where expires_at < now() - interval '10 minutes'")
                .update();
        int fresh = jdbc.sql("insert into cds_tokens (issuer, id, expires_at) values (?, ?, ?) on conflict do nothing")
                .params(issuer, id, Timestamp.from(claims.getExpirationTime().toInstant()))
                .update();
        if (fresh == 0) {
            throw refusal("Its jti has been used. Sign a new token for each call.");
        }
    }

    private Resource keys(URL url) throws IOException {
        try {
            byte[] body = url.getProtocol().equals("file")
                    ? new UrlResource(url).getContentAsByteArray()
                    : http.visit(url.toString(), null).get(url.toString(), MediaType.ALL_VALUE);
            return new Resource(new String(body, UTF_8), MediaType.APPLICATION_JSON_VALUE);
        } catch (EhrClient.Failure failure) {
            throw new IOException(failure);
        }
    }

    private static Problem refusal(String cause) {
        return new Problem(HttpStatus.UNAUTHORIZED, "invalid_token", "The EHR's token was refused. " + cause)
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
    }
}
