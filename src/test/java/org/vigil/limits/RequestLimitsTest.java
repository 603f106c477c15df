package org.vigil.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.vigil.limits.Bodies.KB;
import static org.vigil.limits.Bodies.MB;

import java.net.URI;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vigil.limits.Bodies.Length;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;

class RequestLimitsTest {

    private static final String KEY = "\"name\":\"Feed\",\"role\":\"reader\"";
    private static final String SESSION = "/api/v1/session";

    private static TestService strict;

    @BeforeAll
    static void start() {
        strict = TestService.start(Map.of(
                "vigil.limits.requests-per-second", 10,
                "vigil.limits.failed-authentications-per-minute", 3,
                "vigil.limits.import-body", "64KB"));
    }

    @AfterAll
    static void stop() {
        strict.close();
    }

    @ParameterizedTest
    @EnumSource
    void jsonMayFillItsLimitButNotPassIt(Length length) throws Exception {
        URI keys = TestService.shared().address().resolve("/api/v1/keys");

        Bodies.json(keys, KEY, MB, length).expect(201);
        Response refusal = Bodies.json(keys, KEY, MB + 1, length).expectProblem(413, "content_too_large");
        Bodies.json(keys, KEY, 30 * MB, length).expectProblem(413, "content_too_large");

        assertThat(refusal.text()).contains("1048576 bytes", "vigil.limits.json-body");
    }

    @ParameterizedTest
    @EnumSource
    void onlyImportsTakeParts(Length length) throws Exception {
        Bodies.multipart(TestService.shared().address().resolve(SESSION), "", KB, length)
                .expectProblem(415, "unsupported_media_type");
    }

    @Test
    void aCallerWhoIsTooFastWaitsAloneAndBriefly() {
        Client hasty = reader();
        Client other = reader();

        Response refusal = firstRefusal(hasty).expectProblem(429, "too_many_requests");

        assertThat(refusal.header("Retry-After")).isEqualTo("1");
        other.get(SESSION).expect(200);
        await().until(() -> hasty.get(SESSION).status() == 200);
    }

    @Test
    void openRoutesAreLimitedByAddressButHealthIsNot() {
        Client nobody = strict.client().anonymous().unchecked();

        firstRefusal(nobody).expectProblem(429, "too_many_requests");

        for (int i = 0; i < 50; i++) {
            nobody.get("/actuator/health").expect(200);
        }
    }

    @Test
    void wrongKeysAreToldToWaitAndValidOnesAtTheSameAddressAreNot() {
        for (int i = 0; i < 3; i++) {
            strict.client().withKey("wrong-" + i).get(SESSION).expectProblem(401, "invalid_credential");
        }

        Response refusal = strict.client().withKey("wrong-3").get(SESSION).expectProblem(429, "too_many_failures");

        assertThat(Integer.parseInt(refusal.header("Retry-After"))).isBetween(1, 20);
        reader().get(SESSION).expect(200);
    }

    private static Response firstRefusal(Client client) {
        return Stream.generate(() -> client.get(SESSION))
                .limit(1000)
                .filter(answer -> answer.status() != 200)
                .findFirst()
                .orElseThrow();
    }

    private static Client reader() {
        Response created = await().until(
                        () -> strict.client().post("/api/v1/keys", "{" + KEY + "}"), answer -> answer.status() != 429);
        return strict.client()
                .unchecked()
                .withKey(created.expect(201).json().get("key").asString());
    }
}
