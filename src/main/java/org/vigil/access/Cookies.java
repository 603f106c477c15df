package org.vigil.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/** The service's two cookies. Scripts can read neither, and both end with the browser. */
enum Cookies {
    SESSION("vigil_session", "/api/v1", "Strict"),
    /** Lax, because it must accompany the redirect from the identity provider. */
    SIGN_IN("vigil_sign_in", "/oidc", "Lax");

    private final String cookieName;
    private final String path;
    private final String sameSite;

    Cookies(String cookieName, String path, String sameSite) {
        this.cookieName = cookieName;
        this.path = path;
        this.sameSite = sameSite;
    }

    Optional<String> read(HttpServletRequest request) {
        return Optional.ofNullable(WebUtils.getCookie(request, cookieName)).map(Cookie::getValue);
    }

    /** Sets the cookie, or removes it if the value is empty. */
    void write(String value, HttpServletRequest request, HttpServletResponse response) {
        // The origin tells of TLS that ends at a proxy whose forwarded headers are not trusted.
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        var cookie = ResponseCookie.from(cookieName, value)
                .path(request.getContextPath() + path)
                .httpOnly(true)
                .secure(request.isSecure() || (origin != null && origin.startsWith("https://")))
                .sameSite(sameSite)
                .maxAge(value.isEmpty() ? 0 : -1);
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.build().toString());
    }
}
