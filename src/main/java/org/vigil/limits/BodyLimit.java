package org.vigil.limits;

import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;
import org.vigil.api.Problem;

/** The largest body of one kind, the setting that raises it, and what else the sender can do. */
record BodyLimit(DataSize largest, String setting, String remedy) {

    void check(long bytes) {
        if (bytes > largest.toBytes()) {
            throw new Problem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "content_too_large",
                    "The body is over this route's limit of %d bytes. %s, or raise vigil.limits.%s."
                            .formatted(largest.toBytes(), remedy, setting));
        }
    }
}
