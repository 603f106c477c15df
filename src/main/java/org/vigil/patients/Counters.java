package org.vigil.patients;

import java.time.Instant;
import java.time.OffsetDateTime;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The site-wide counters of history versions and result ids. */
@Component
class Counters {

    private final JdbcClient sql;

    Counters(JdbcClient sql) {
        this.sql = sql;
    }

    /** To be taken only while the patient is locked, so that his versions rise. */
    long nextVersion() {
        return sql.sql("insert into history_changes default values returning version")
                .query(Long.class)
                .single();
    }

    long nextResultId() {
        return sql.sql("select nextval('result_ids')").query(Long.class).single();
    }

    Instant recordedAt(long version) {
        return sql.sql("select recorded_at from history_changes where version = ?")
                .param(version)
                .query(OffsetDateTime.class)
                .single()
                .toInstant();
    }
}
