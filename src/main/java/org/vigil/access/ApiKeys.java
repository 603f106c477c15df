package org.vigil.access;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The stored keys. Nothing is cached, so a revocation holds at once on every instance. */
@Component
class ApiKeys {

    static final String PREFIX = "vigil_key_";

    private static final RowMapper<ApiKey> KEY = (row, number) -> key(row);

    private final JdbcClient jdbc;
    private final AuditTrail audit;

    ApiKeys(JdbcClient jdbc, AuditTrail audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    Optional<ApiKey> valid(String secret) {
        return jdbc.sql("select * from api_keys where digest = ? and revoked_at is null")
                .param(Secrets.digest(secret))
                .query(KEY)
                .optional();
    }

    List<ApiKey> list(long offset, int size) {
        return jdbc.sql("select * from api_keys order by id offset ? limit ?")
                .params(offset, size)
                .query(KEY)
                .list();
    }

    long count() {
        return jdbc.sql("select count(*) from api_keys").query(Long.class).single();
    }

    @Transactional
    ApiKey create(String name, Role role) {
        String secret = Secrets.generate(PREFIX);
        return store(name, role, secret, false).showing(secret);
    }

    /** Revokes a key, unless it is revoked already. Returns false if there is no such key. */
    @Transactional
    boolean revoke(long id) {
        int revoked = jdbc.sql("update api_keys set revoked_at = now() where id = ? and revoked_at is null")
                .param(id)
                .update();
        if (revoked > 0) {
            audit.keyAdministered("key_revoked", id);
        }
        return jdbc.sql("select exists (select from api_keys where id = ?)")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    /**
     * Makes this the initial key, in place of any other. Returns false if it cannot be one: it was revoked or
     * replaced, which a restart with an old setting must not undo, or it has a lesser role.
     */
    @Transactional
    boolean adoptInitial(String secret) {
        waitForOtherInstances();
        Optional<Boolean> usable = jdbc.sql(
                        "select revoked_at is null and role = 'admin' from api_keys where digest = ?")
                .param(Secrets.digest(secret))
                .query(Boolean.class)
                .optional();
        if (!usable.orElse(true)) {
            return false;
        }
        jdbc.sql("""
                        update api_keys set revoked_at = now()
                        where initial and revoked_at is null and digest <> ? returning id""")
                .param(Secrets.digest(secret))
                .query((row, number) -> row.getLong("id"))
                .list()
                .forEach(id -> audit.keyAdministered("key_replaced", id));
        if (usable.isEmpty()) {
            store("VIGIL_ADMIN_KEY", Role.ADMIN, secret, true);
        } else {
            jdbc.sql("update api_keys set initial = true where digest = ?")
                    .param(Secrets.digest(secret))
                    .update();
        }
        return true;
    }

    /** A new administrator key, if this database has never had a key. */
    @Transactional
    Optional<String> generateInitial() {
        waitForOtherInstances();
        if (count() > 0) {
            return Optional.empty();
        }
        String secret = Secrets.generate(PREFIX);
        store("First start", Role.ADMIN, secret, true);
        return Optional.of(secret);
    }

    /** This lock admits one writer, and any number of readers, until the transaction ends. */
    private void waitForOtherInstances() {
        jdbc.sql("lock table api_keys in share row exclusive mode").update();
    }

    private ApiKey store(String name, Role role, String secret, boolean initial) {
        ApiKey key = jdbc.sql("insert into api_keys (name, role, digest, initial) values (?, ?, ?, ?) returning *")
                .params(name, role.label(), Secrets.digest(secret), initial)
                .query(KEY)
                .single();
        audit.keyAdministered("key_created", key.id());
        return key;
    }

    private static ApiKey key(ResultSet row) throws SQLException {
        Timestamp revokedAt = row.getTimestamp("revoked_at");
        return new ApiKey(
                row.getLong("id"),
                row.getString("name"),
                Role.stored(row.getString("role")),
                row.getTimestamp("created_at").toInstant(),
                revokedAt == null ? null : revokedAt.toInstant(),
                null);
    }
}
