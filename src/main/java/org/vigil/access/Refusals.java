package org.vigil.access;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.vigil.api.Problem;

/** The 401 and 403 answers. None repeats the credential or the address that was asked for. */
final class Refusals {

    private Refusals() {}

    static Problem noCredential() {
        return new Problem(
                        HttpStatus.UNAUTHORIZED,
                        "unauthorized",
                        "Send an API key as Authorization: Bearer KEY, or sign in.")
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }

    static Problem wrongCredential(String detail) {
        return new Problem(HttpStatus.UNAUTHORIZED, "invalid_credential", detail)
                .withHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
    }

    static Problem launchEnded() {
        return wrongCredential("This launch was already used, or has ended. Open Vigil from the EHR again.");
    }

    static Problem forbidden(String code, String detail) {
        return new Problem(HttpStatus.FORBIDDEN, code, detail);
    }
}
