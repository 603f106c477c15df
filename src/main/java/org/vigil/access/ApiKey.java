package org.vigil.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API key as administrators see it. The {@code key} itself is present only in the answer that creates it. */
record ApiKey(
        long id,
        String name,
        Role role,
        Instant createdAt,
        @Nullable Instant revokedAt,
        @Nullable String key) {

    ApiKey showing(String secret) {
        return new ApiKey(id, name, role, createdAt, revokedAt, secret);
    }

    Caller holder() {
        return new Caller(Caller.Credential.KEY, "key:" + id, name, role, id, null);
    }

    @Override
    public String toString() {
        return "key:" + id;
    }
}
