package org.vigil.limits;

import org.springframework.http.HttpStatus;
import org.vigil.api.Problem;

/** The largest body of one kind, and what the sender of a larger one can do. */
record BodyLimit(long largest, String remedy) {

    void check(long bytes) {
        if (bytes > largest) {
            throw new Problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "content_too_large",
                    "The body is over this route's limit of %d bytes. %s.".formatted(largest, remedy));
        }
    }
}
