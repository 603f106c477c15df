package org.vigil.access;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The site's OpenID Connect issuer. An empty value counts as unset.
 *
 * @param audience turns bearer JWTs on
 * @param clientId turns browser sign-in on
 * @param redirectUri by default, the callback at the address that the browser used
 * @param rolesClaim a claim's name, or a path with dots into nested claims
 */
@ConfigurationProperties("vigil.oidc")
record OidcSettings(
        @DefaultValue("") String issuer,
        @DefaultValue("") String audience,
        @DefaultValue("") String clientId,
        @DefaultValue("") String clientSecret,
        @Nullable URI redirectUri,
        @DefaultValue({"openid", "profile"}) List<String> scopes,
        @DefaultValue("roles") String rolesClaim,
        @DefaultValue("vigil-reader") List<String> readerRoles,
        @DefaultValue("vigil-writer") List<String> writerRoles,
        @DefaultValue("vigil-admin") List<String> adminRoles) {

    private static final Pattern PRIVATE_CHANNEL =
            Pattern.compile("https://\\S+|http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/\\S*)?");

    OidcSettings {
        if (issuer.isEmpty() != (audience.isEmpty() && clientId.isEmpty())) {
            throw new IllegalArgumentException("Set vigil.oidc.issuer together with vigil.oidc.audience (for bearer"
                    + " JWTs), vigil.oidc.client-id (for browser sign-in) or both.");
        }
        if (!issuer.isEmpty() && !PRIVATE_CHANNEL.matcher(issuer).matches()) {
            throw new IllegalArgumentException("vigil.oidc.issuer must be an https address, unless it is on loopback.");
        }
    }

    boolean signsInBrowsers() {
        return !clientId.isEmpty();
    }

    List<String> claimValuesOf(Role role) {
        return switch (role) {
            case READER -> readerRoles;
            case WRITER -> writerRoles;
            case ADMIN -> adminRoles;
        };
    }

    @Override
    public String toString() {
        return "OidcSettings[" + issuer + "]";
    }
}
