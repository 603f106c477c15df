package org.vigil.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jwt.JWTClaimsSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

class AccessSettingsTest {

    @ParameterizedTest
    @CsvSource({
        "allowed-origins, *, is not an origin",
        "allowed-origins, https://portal.example.org/, is not an origin",
        "frame-ancestors, https://ehr.example.org; script-src *, is not an origin",
        "idle-timeout, 30, Give a unit"
    })
    void anUnsafeBrowserSettingStopsTheStart(String name, String value, String remedy) {
        assertThatThrownBy(() -> bind(BrowserSettings.class, Map.of(name, value)))
                .rootCause()
                .hasMessageContaining(remedy);
    }

    @ParameterizedTest
    @CsvSource({
        "https://id.example.org, '', together with",
        "'', vigil, together with",
        "http://id.example.org, vigil, https",
        "http://localhost.example.org, vigil, https"
    })
    void anUnsafeIssuerStopsTheStart(String issuer, String audience, String remedy) {
        assertThatThrownBy(() -> bind(OidcSettings.class, Map.of("issuer", issuer, "audience", audience)))
                .rootCause()
                .hasMessageContaining(remedy);
    }

    @Test
    void rolesAreReadFromAListOrFromWordsUnderAnyName() {
        String url = "https://example.org/claims.roles";

        assertThat(role(Map.of(), "roles", List.of("vigil-admin"))).isEqualTo(Role.ADMIN);
        assertThat(role(Map.of("roles-claim", url), url, List.of("vigil-reader")))
                .isEqualTo(Role.READER);
        assertThat(role(Map.of("roles-claim", "scope", "writer-roles", "nurses,urologists"), "scope", "a urologists"))
                .isEqualTo(Role.WRITER);
    }

    private static Role role(Map<String, String> settings, String claim, Object value) {
        var claims = new JWTClaimsSet.Builder().subject("s").claim(claim, value).build();
        return OidcClaims.holder(claims, bind(OidcSettings.class, settings)).role();
    }

    private static <T> T bind(Class<T> type, Map<String, String> settings) {
        return new Binder(new MapConfigurationPropertySource(settings)).bindOrCreate("", type);
    }
}
