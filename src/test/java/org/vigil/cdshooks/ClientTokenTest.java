package org.vigil.cdshooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vigil.cdshooks.Calls.HOOK;
import static org.vigil.fhir.EhrSite.EHR;
import static org.vigil.fhir.EhrSite.ISSUER;
import static org.vigil.fhir.EhrSite.KEY;
import static org.vigil.fhir.EhrSite.PUBLIC_URL;
import static org.vigil.fhir.EhrSite.STRANGER;
import static org.vigil.fhir.Fixtures.onSurveillance;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.vigil.fhir.EhrSite;
import org.vigil.testing.Client;
import tools.jackson.databind.JsonNode;

class ClientTokenTest {

    private static final String DISCOVERY = "/cds-services";

    private final Client client = EhrSite.reset().client();

    @Test
    void admitsATrustedEhrOnceATokenAndAuditsItByName() throws JOSEException {
        Client ehr = client.withKey(signed(header().jwkURL(URI.create(EHR.url("/keys"))), claims(HOOK), KEY));
        assertThat(Calls.cards(ehr, onSurveillance())).hasSize(1);
        JsonNode trail = client.get("/api/v1/audit?patientId=007").expect(200).json();
        assertThat(trail.findValuesAsString("actor")).containsOnly("ehr:" + ISSUER);
        assertThat(trail.findValuesAsString("action")).contains("prediction", "change");

        assertThat(ehr.post(HOOK, Calls.bare().toString()).expect(401).text()).contains("jti");
    }

    @Test
    void guardsDiscoveryTooAndOpensNothingElse() throws JOSEException {
        client.anonymous().get(DISCOVERY).expect(401);
        client.withKey(signed(header(), claims(DISCOVERY), KEY)).get(DISCOVERY).expect(200);
        client.withKey(signed(header(), claims("/api/v1/patients"), KEY))
                .get("/api/v1/patients")
                .expect(401);
    }

    @Test
    void spendsATokenOnEveryInstance() throws JOSEException, IOException {
        Client other = EhrSite.second().client();
        String token = signed(header(), claims(DISCOVERY), KEY);
        other.withKey(token).get(DISCOVERY).expect(200);
        assertThat(client.withKey(token).get(DISCOVERY).expect(401).text()).contains("has been used");
    }

    @Test
    void refusesEveryOtherToken() throws JOSEException {
        SignedJWT hmac = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.HS256).keyID(KEY.getKeyID()).build(),
                claims(DISCOVERY).build());
        hmac.sign(new MACSigner(KEY.toPublicJWK().toJSONString()));
        for (String token : List.of(
                new PlainJWT(claims(DISCOVERY).build()).serialize(),
                hmac.serialize(),
                signed(header(), claims(DISCOVERY), EhrSite.newKey()),
                signed(header().jwkURL(URI.create(STRANGER.url("/keys"))), claims(DISCOVERY), KEY),
                signed(header(), claims(DISCOVERY).issuer(STRANGER.base()), KEY),
                signed(header(), claims(HOOK), KEY),
                signed(header(), claims(""), KEY),
                signed(
                        header(),
                        claims(DISCOVERY).expirationTime(Date.from(Instant.now().minusSeconds(300))),
                        KEY),
                signed(header(), claims(DISCOVERY).expirationTime(null), KEY),
                signed(header(), claims(DISCOVERY).jwtID(null), KEY),
                "a.b.c")) {
            client.withKey(token).get(DISCOVERY).expect(401);
        }
        assertThat(STRANGER.requests).isEmpty();
    }

    @Test
    void followsNoRedirectToAnotherServersKeys() throws JOSEException {
        EHR.redirects("/moved-keys", STRANGER.url("/keys"));
        client.withKey(signed(header(), claims(DISCOVERY).issuer(ISSUER + "/keyless"), KEY))
                .get(DISCOVERY)
                .expectProblem(503, "keys_unavailable");
        assertThat(STRANGER.requests).isEmpty();
    }

    private static JWSHeader.Builder header() {
        return new JWSHeader.Builder(JWSAlgorithm.ES384)
                .type(JOSEObjectType.JWT)
                .keyID(KEY.getKeyID());
    }

    private static JWTClaimsSet.Builder claims(String path) {
        return new JWTClaimsSet.Builder()
                .issuer(ISSUER)
                .audience(PUBLIC_URL + path)
                .issueTime(Date.from(Instant.now()))
                .expirationTime(Date.from(Instant.now().plusSeconds(300)))
                .jwtID(UUID.randomUUID().toString());
    }

    private static String signed(JWSHeader.Builder header, JWTClaimsSet.Builder claims, ECKey key)
            throws JOSEException {
        SignedJWT token = new SignedJWT(header.build(), claims.build());
        token.sign(new ECDSASigner(key));
        return token.serialize();
    }
}
