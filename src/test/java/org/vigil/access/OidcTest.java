package org.vigil.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.vigil.access.Callers.SESSION;
import static org.vigil.access.MockIssuer.inMinutes;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import tools.jackson.databind.JsonNode;

class OidcTest {

    @RegisterExtension
    static final Hospital HOSPITAL = new Hospital();

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final MockIssuer issuer = HOSPITAL.issuer;
    private final Client nobody = HOSPITAL.service.client().anonymous();

    @BeforeAll
    static void theServiceOutlastsAnIssuerThatIsDownAtStart() {
        Client admin = HOSPITAL.service.client();
        Client user = admin.withKey(HOSPITAL.issuer.sign(HOSPITAL.issuer.claims("vigil-reader")));

        admin.get("/api/v1/keys").expect(200);
        user.get(SESSION).expectProblem(503, "issuer_unavailable");
        assertThat(admin.anonymous().get("/oidc/sign-in").header("Location"))
                .isEqualTo("/#/sign-in?error=issuer_unavailable");

        HOSPITAL.issuer.down = false;
        await().atMost(PATIENCE).until(() -> user.get(SESSION).status() == 200);
    }

    @Test
    void aTokenHasTheHighestRoleThatItsClaimGrants() {
        Client user = holder(issuer.claims("vigil-writer", "admin", "vigil-reader"));

        JsonNode session = user.get(SESSION).expect(200).json();

        assertThat(session.get("role").asString()).isEqualTo("writer");
        assertThat(session.get("actor").asString()).isEqualTo("oidc:user-17");
        assertThat(session.get("actorName").asString()).isEqualTo("urology-17");
        user.get("/api/v1/keys").expectProblem(403, "forbidden");
        holder(issuer.claims("vigil-admin")).get("/api/v1/keys").expect(200);
    }

    @Test
    void noRoleIsNoAccess() {
        holder(issuer.claims("admin", "nurse")).get("/api/v1/patients").expectProblem(403, "no_role");
        holder(issuer.claims().claim("realm_access", null))
                .get("/api/v1/patients")
                .expectProblem(403, "no_role");
    }

    @Test
    void aTokenThatIsNotTheIssuersForThisServiceNowIsRefused() throws Exception {
        var symmetric = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), admin().build());
        symmetric.sign(new MACSigner(MockIssuer.SECRET.repeat(2).getBytes(UTF_8)));

        List.of(
                        issuer.sign(admin().audience("another-service")),
                        issuer.sign(admin().audience((String) null)),
                        issuer.sign(admin().issuer("https://other.example.org")),
                        issuer.sign(admin().expirationTime(inMinutes(-5))),
                        issuer.sign(admin().expirationTime(null)),
                        issuer.sign(admin().notBeforeTime(inMinutes(5))),
                        issuer.sign(admin().subject(null)),
                        MockIssuer.sign(admin(), MockIssuer.newKey("first")),
                        new PlainJWT(admin().build()).serialize(),
                        symmetric.serialize(),
                        "eyJ.not.json")
                .forEach(token -> nobody.withKey(token).get("/api/v1/keys").expectProblem(401, "invalid_credential"));
    }

    @Test
    void aNewSigningKeyIsPickedUpAndKnownKeysOutlastAnOutage() {
        issuer.rotateKey();
        Client user = holder(admin());
        await().atMost(PATIENCE).until(() -> user.get(SESSION).status() == 200);

        issuer.down = true;
        try {
            user.get(SESSION).expect(200);
        } finally {
            issuer.down = false;
        }
    }

    @Test
    void aTokenCannotBeTurnedIntoALongerSession() {
        holder(admin()).post(SESSION, null).expectProblem(403, "key_required");
    }

    @Test
    void aBrowserSignsInThroughTheIssuerOnce() {
        Response start = nobody.get(nobody.get(SESSION).json().get("oidcSignIn").asString());
        assertThat(start.expect(302).header("Location"))
                .startsWith(issuer.address() + "/authorize?")
                .contains("response_type=code", "code_challenge_method=S256");
        Client browser = Callers.withCookie(HOSPITAL.service, start, "vigil_sign_in");
        String callback = issuer.authorize(start.header("Location"), claims -> claims);

        Response finish = browser.get(callback).expect(302);

        assertThat(finish.header("Location")).isEqualTo("/");
        JsonNode session = Callers.withCookie(HOSPITAL.service, finish, "vigil_session")
                .get(SESSION)
                .json();
        assertThat(session.get("actor").asString()).isEqualTo("oidc:user-17");
        assertThat(session.get("role").asString()).isEqualTo("writer");
        assertFails(browser.get(callback), "sign_in_failed");
    }

    @Test
    void aCallbackThatThisBrowserDidNotStartIsRefused() {
        String callback = issuer.authorize(nobody.get("/oidc/sign-in").header("Location"), claims -> claims);
        Response own = nobody.get("/oidc/sign-in");
        Client other = Callers.withCookie(HOSPITAL.service, own, "vigil_sign_in");
        String ownCallback = issuer.authorize(own.header("Location"), claims -> claims);
        String ownState = ownCallback.substring(ownCallback.indexOf("&state="));

        assertFails(nobody.get(callback), "sign_in_failed");
        assertFails(other.get(callback), "sign_in_failed");
        assertFails(other.get(callback.replaceFirst("&state=.*", ownState)), "sign_in_failed");
        assertFails(other.get("/oidc/callback?error=access_denied" + ownState), "sign_in_failed");
    }

    @Test
    void aWrongIdTokenOpensNoSession() {
        assertFails(signIn(claims -> claims.claim("nonce", "another")), "sign_in_failed");
        assertFails(signIn(claims -> claims.audience("another-client")), "sign_in_failed");
        assertFails(signIn(claims -> claims.expirationTime(inMinutes(-5))), "sign_in_failed");
        assertFails(signIn(claims -> claims.claim("realm_access", null)), "no_role");
    }

    private Response signIn(UnaryOperator<JWTClaimsSet.Builder> change) {
        Response start = nobody.get("/oidc/sign-in");
        return Callers.withCookie(HOSPITAL.service, start, "vigil_sign_in")
                .get(issuer.authorize(start.header("Location"), change));
    }

    private static void assertFails(Response finish, String code) {
        assertThat(finish.expect(302).header("Location")).isEqualTo("/#/sign-in?error=" + code);
        assertThat(finish.raw().headers().allValues("Set-Cookie")).noneMatch(set -> set.startsWith("vigil_session"));
    }

    private JWTClaimsSet.Builder admin() {
        return issuer.claims("vigil-admin");
    }

    private Client holder(JWTClaimsSet.Builder claims) {
        return nobody.withKey(issuer.sign(claims));
    }
}
