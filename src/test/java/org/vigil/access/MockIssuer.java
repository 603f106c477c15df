package org.vigil.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect issuer on loopback. Its token endpoint checks the client's secret, the redirect and PKCE. */
final class MockIssuer implements AutoCloseable {

    static final String CLIENT = "vigil-pages";
    static final String SECRET = "the-client-secret";
    static final String AUDIENCE = "vigil-api";

    private record Grant(Map<String, List<String>> request, String idToken) {}

    private final HttpServer server;
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private volatile RSAKey key = newKey("first");
    volatile boolean down;

    MockIssuer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                address(),
                                "authorization_endpoint",
                                address() + "/authorize",
                                "token_endpoint",
                                address() + "/token",
                                "jwks_uri",
                                address() + "/keys",
                                "response_types_supported",
                                List.of("code"),
                                "subject_types_supported",
                                List.of("public"))));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toJSONObject()));
        server.createContext("/token", this::token);
        server.start();
    }

    String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    Map<String, Object> settings() {
        return Map.of(
                "vigil.oidc.issuer", address(),
                "vigil.oidc.audience", AUDIENCE,
                "vigil.oidc.client-id", CLIENT,
                "vigil.oidc.client-secret", SECRET,
                "vigil.oidc.roles-claim", "realm_access.roles");
    }

    JWTClaimsSet.Builder claims(String... roles) {
        return new JWTClaimsSet.Builder()
                .issuer(address())
                .audience(AUDIENCE)
                .subject("user-17")
                .claim("preferred_username", "urology-17")
                .claim("realm_access", Map.of("roles", List.of(roles)))
                .issueTime(inMinutes(0))
                .expirationTime(inMinutes(10));
    }

    String sign(JWTClaimsSet.Builder claims) {
        return sign(claims, key);
    }

    static String sign(JWTClaimsSet.Builder claims, RSAKey key) {
        var jwt = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), claims.build());
        try {
            jwt.sign(new RSASSASigner(key));
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
        return jwt.serialize();
    }

    void rotateKey() {
        key = newKey(UUID.randomUUID().toString());
    }

    /** A writer signs in at this authorization address. Returns the path and query that he is sent back to. */
    String authorize(String address, UnaryOperator<JWTClaimsSet.Builder> change) {
        Map<String, List<String>> request =
                URLUtils.parseParameters(URI.create(address).getRawQuery());
        String code = UUID.randomUUID().toString();
        var claims = claims("vigil-writer")
                .audience(request.get("client_id"))
                .claim("nonce", request.get("nonce").get(0));
        grants.put(code, new Grant(request, sign(change.apply(claims))));
        return URI.create(request.get("redirect_uri").get(0)).getPath() + "?session_state=s&code=" + code + "&state="
                + request.get("state").get(0);
    }

    static Date inMinutes(int minutes) {
        return Date.from(Instant.now().plusSeconds(60L * minutes));
    }

    static RSAKey newKey(String id) {
        try {
            return new RSAKeyGenerator(2048).keyID(id).generate();
        } catch (JOSEException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private void token(HttpExchange exchange) throws IOException {
        var form = URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(form.get("code").get(0));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Secrets.digest(form.get("code_verifier").get(0)));
        String login = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (grant != null
                && login.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                && grant.request().get("redirect_uri").equals(form.get("redirect_uri"))
                && grant.request().get("code_challenge").equals(List.of(challenge))) {
            answer(exchange, 200, Map.of("access_token", "a", "token_type", "Bearer", "id_token", grant.idToken()));
        } else {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
        }
    }

    private void answer(HttpExchange exchange, int status, Object body) throws IOException {
        try (exchange) {
            if (!down) {
                byte[] bytes = JsonMapper.shared().writeValueAsBytes(body);
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(status, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
