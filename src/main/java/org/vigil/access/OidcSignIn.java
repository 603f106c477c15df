package org.vigil.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.vigil.api.Problem;

/**
 * The authorization code flow with PKCE. The state, the nonce and the verifier all derive from one secret in the
 * browser's cookie, so any instance can finish a sign-in, and starting one stores nothing.
 */
@Component
class OidcSignIn {

    private static final Logger LOG = LoggerFactory.getLogger(OidcSignIn.class);

    private final IdentityProvider provider;
    private final OidcSettings settings;

    OidcSignIn(IdentityProvider provider, OidcSettings settings) {
        this.provider = provider;
        this.settings = settings;
    }

    /** Where to send the browser. */
    URI start(String attempt, URI callback) {
        Scope scope = Scope.parse(settings.scopes());
        scope.add("openid");
        return new AuthenticationRequest.Builder(ResponseType.CODE, scope, client(), callback)
                .endpointURI(provider.discovered().metadata().getAuthorizationEndpointURI())
                .state(new State(Secrets.derive("state", attempt)))
                .nonce(nonce(attempt))
                .codeChallenge(verifier(attempt), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Who signed in, given what the issuer sent to the callback. */
    Caller finish(@Nullable String attempt, URI callback, @Nullable String state, @Nullable String code) {
        if (attempt == null || state == null || !Secrets.same(Secrets.derive("state", attempt), state)) {
            throw failed("it was not started in this browser, or a later one was");
        }
        if (code == null || code.isBlank()) {
            throw failed("the issuer gave no code");
        }
        try {
            JWT idToken = redeem(new AuthorizationCodeGrant(new AuthorizationCode(code), callback, verifier(attempt)));
            var validator = new IDTokenValidator(
                    new Issuer(settings.issuer()),
                    client(),
                    provider.discovered().keys(),
                    null);
            return OidcClaims.holder(validator.validate(idToken, nonce(attempt)).toJWTClaimsSet(), settings);
        } catch (IOException unreachable) {
            throw IdentityProvider.unavailable();
        } catch (ParseException | BadJOSEException | JOSEException refused) {
            throw failed("the issuer's ID token is not valid");
        }
    }

    private JWT redeem(AuthorizationCodeGrant grant) throws IOException, ParseException {
        URI endpoint = provider.discovered().metadata().getTokenEndpointURI();
        TokenRequest.Builder tokens = settings.clientSecret().isEmpty()
                ? new TokenRequest.Builder(endpoint, client(), grant)
                : new TokenRequest.Builder(
                        endpoint, new ClientSecretBasic(client(), new Secret(settings.clientSecret())), grant);
        HTTPRequest request = tokens.build().toHTTPRequest();
        request.setConnectTimeout(IdentityProvider.TIMEOUT_MILLIS);
        request.setReadTimeout(IdentityProvider.TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (!(response instanceof OIDCTokenResponse granted)) {
            throw failed("the issuer answered "
                    + response.toErrorResponse().getErrorObject().getCode());
        }
        JWT idToken = granted.getOIDCTokens().getIDToken();
        if (idToken == null) {
            throw failed("the issuer gave no ID token");
        }
        return idToken;
    }

    private ClientID client() {
        return new ClientID(settings.clientId());
    }

    private static Nonce nonce(String attempt) {
        return new Nonce(Secrets.derive("nonce", attempt));
    }

    private static CodeVerifier verifier(String attempt) {
        return new CodeVerifier(Secrets.derive("verifier", attempt));
    }

    private static Problem failed(String cause) {
        LOG.info("A sign-in failed: {}", cause);
        return Refusals.forbidden("sign_in_failed", "The sign-in failed: " + cause + ".");
    }
}
