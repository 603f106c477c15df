package org.vigil.access;

import com.nimbusds.jwt.JWTClaimsSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.access.Caller.Credential;

/** Reads the caller from the claims of a verified token. */
final class OidcClaims {

    private OidcClaims() {}

    static Caller holder(JWTClaimsSet claims, OidcSettings settings) {
        Collection<?> held = values(find(claims.getClaims(), settings.rolesClaim()));
        Role role = Arrays.stream(Role.values())
                .filter(candidate -> settings.claimValuesOf(candidate).stream().anyMatch(held::contains))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Refusals.forbidden(
                        "no_role",
                        "The token's '%s' claim grants no role in Vigil. Ask the identity provider's administrator."
                                .formatted(settings.rolesClaim())));
        String name = Stream.of("preferred_username", "email", "name")
                .map(claims::getClaim)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .findFirst()
                .orElse(null);
        return new Caller(Credential.JWT, "oidc:" + claims.getSubject(), name, role);
    }

    /** The whole name is tried first, since a claim may be named by a URL, dots and all. */
    private static @Nullable Object find(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        if (claims.containsKey(path) || dot < 0) {
            return claims.get(path);
        }
        return claims.get(path.substring(0, dot)) instanceof Map<?, ?> nested
                ? find(nested, path.substring(dot + 1))
                : null;
    }

    private static Collection<?> values(@Nullable Object claim) {
        if (claim instanceof String words) {
            return List.of(words.split(" ", -1));
        }
        return claim instanceof Collection<?> list ? list : List.of();
    }
}
