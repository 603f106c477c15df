package org.vigil.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

class ApiKeyTest {

    private static final String KEYS = "/api/v1/keys";

    private final TestService service = TestService.shared();
    private final Client admin = service.client();

    @Test
    void aMissingAndAWrongKeyAreProblems() {
        Response missing = admin.anonymous().get(KEYS).expectProblem(401, "unauthorized");
        Response wrong = admin.withKey(TestService.ADMIN_KEY + "0").get(KEYS).expectProblem(401, "invalid_credential");

        assertThat(missing.header("WWW-Authenticate")).isEqualTo("Bearer");
        assertThat(wrong.header("WWW-Authenticate")).isEqualTo("Bearer error=\"invalid_token\"");
    }

    @Test
    void theSchemeMayBeInAnyCase() {
        admin.withHeader("Authorization", "bearer " + TestService.ADMIN_KEY)
                .get(KEYS)
                .expect(200);
    }

    @Test
    void aJwtIsRefusedWhereNoIssuerIsSet() {
        Response refusal = admin.withKey("eyJhbGciOiJub25lIn0.e30.").get(KEYS).expectProblem(401, "invalid_credential");

        assertThat(refusal.text()).contains("vigil.oidc.audience");
    }

    @Test
    void aKeyIsShownOnceAndStoredHashed() {
        JsonNode created = Callers.newKey(service, "writer");
        String secret = created.get("key").asString();

        assertThat(admin.get(KEYS + "?size=1000").expect(200).text())
                .contains("\"id\":" + created.get("id") + ",")
                .doesNotContain(secret);
        assertThat(service.sql()
                        .sql("select api_keys::text from api_keys where digest = sha256(convert_to(?, 'UTF8'))")
                        .param(secret)
                        .query(String.class)
                        .single())
                .contains("A writer")
                .doesNotContain(secret);
    }

    @Test
    void aRevokedKeyStopsAtOnceAndBothActsAreAudited() {
        JsonNode created = Callers.newKey(service, "admin");
        Client holder = admin.withKey(created.get("key").asString());
        holder.get(KEYS).expect(200);

        admin.delete(KEYS + "/" + created.get("id")).expect(204);
        admin.delete(KEYS + "/" + created.get("id")).expect(204);

        holder.get(KEYS).expectProblem(401, "invalid_credential");
        JsonNode acts = admin.get("/api/v1/audit?action=administration&size=2").json();
        assertThat(acts.findValuesAsString("detail")).containsExactly("key_revoked", "key_created");
        assertThat(acts.findValues("keyId")).containsExactly(created.get("id"), created.get("id"));
    }

    @Test
    void badInputNamesItsFieldAndStoresNothing() {
        JsonNode before = admin.get(KEYS).json().get("total");
        Map.of(
                        Map.of("role", "reader"), "name",
                        Map.of("name", " ", "role", "reader"), "name",
                        Map.of("name", "two\nlines", "role", "reader"), "name",
                        Map.of("name", "x".repeat(101), "role", "reader"), "name",
                        Map.of("name", "Feed"), "role",
                        Map.of("name", "Feed", "role", "owner"), "role")
                .forEach((body, field) -> assertThat(
                                admin.post(KEYS, body).expect(400).errorFields())
                        .containsExactly(field));

        admin.delete(KEYS + "/999999").expectProblem(404, "key_not_found");
        assertThat(admin.get(KEYS).json().get("total")).isEqualTo(before);
    }
}
