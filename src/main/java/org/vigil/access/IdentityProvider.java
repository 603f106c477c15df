package org.vigil.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWKMatcher;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import com.nimbusds.jwt.proc.ExpiredJWTException;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.io.IOException;
import java.text.ParseException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.vigil.api.Problem;

/** The OpenID Connect issuer and the JWTs it signs. It is first contacted when needed, so it may be down at start. */
@Component
class IdentityProvider {

    static final int TIMEOUT_MILLIS = 3000;

    private static final Logger LOG = LoggerFactory.getLogger(IdentityProvider.class);
    private static final Duration PAUSE = Duration.ofSeconds(2);
    private static final int LARGEST_KEY_SET = 1 << 20;

    /** Its endpoints and signing keys. Only public-key algorithms are accepted. */
    record Discovered(OIDCProviderMetadata metadata, JWSKeySelector<SecurityContext> keys) {}

    private final OidcSettings settings;

    /** A failure is remembered briefly, so that requests do not queue up behind an issuer that hangs. */
    private final LoadingCache<String, Optional<Discovered>> discovery = Caffeine.newBuilder()
            .expireAfter(Expiry.<String, Optional<Discovered>>creating(
                    (issuer, found) -> found.isPresent() ? Duration.ofDays(1) : PAUSE))
            .build(IdentityProvider::discover);

    IdentityProvider(OidcSettings settings) {
        this.settings = settings;
    }

    Discovered discovered() {
        return discovery.get(settings.issuer()).orElseThrow(IdentityProvider::unavailable);
    }

    Caller bearer(String jwt) {
        if (settings.audience().isEmpty()) {
            throw Refusals.wrongCredential("This site accepts no JWTs. Send an API key, or set vigil.oidc.audience.");
        }
        var processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(discovered().keys());
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                settings.audience(),
                new JWTClaimsSet.Builder().issuer(settings.issuer()).build(),
                Set.of()));
        try {
            JWTClaimsSet claims = processor.process(jwt, null);
            if (claims.getExpirationTime() == null || claims.getSubject() == null) {
                throw Refusals.wrongCredential("The token must have an expiry time and a subject.");
            }
            return OidcClaims.holder(claims, settings);
        } catch (ExpiredJWTException expired) {
            throw Refusals.wrongCredential("The token has expired. Get a new one.");
        } catch (ParseException | BadJOSEException | JOSEException refused) {
            // The rate limit is reached by tokens that name unknown keys, not by an outage.
            if (refused instanceof KeySourceException && !(refused instanceof RateLimitReachedException)) {
                throw unavailable();
            }
            throw Refusals.wrongCredential(
                    "The token is not valid here. Check its signature, its issuer, its audience and its times.");
        }
    }

    static Problem unavailable() {
        return new Problem(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "issuer_unavailable",
                        "The identity provider cannot be reached. Try again shortly, or use an API key.")
                .withHeader(HttpHeaders.RETRY_AFTER, "5");
    }

    private static Optional<Discovered> discover(String issuer) {
        try {
            var metadata = OIDCProviderMetadata.resolve(new Issuer(issuer), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                            metadata.getJWKSetURI().toURL(),
                            new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET))
                    .refreshAheadCache(false)
                    .rateLimited(PAUSE.toMillis())
                    .outageTolerant(Duration.ofHours(1).toMillis())
                    .build();
            if (keys.get(new JWKSelector(new JWKMatcher.Builder().build()), null)
                    .isEmpty()) {
                throw new IOException("It publishes no signing key");
            }
            return Optional.of(
                    new Discovered(metadata, new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys)));
        } catch (GeneralException | IOException | KeySourceException failure) {
            LOG.warn("The OpenID Connect issuer {} cannot be used: {}", issuer, failure.toString());
            return Optional.empty();
        }
    }
}
