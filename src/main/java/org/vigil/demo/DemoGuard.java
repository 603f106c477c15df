package org.vigil.demo;

import java.time.Clock;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Keeps simulated and real patients apart: a demo starts only on a demo's database, and the service on any other. It
 * looks before the migrations run, so a database that is refused is not written to.
 */
@Component
class DemoGuard implements FlywayMigrationStrategy {
    private final JdbcClient sql;
    private final boolean demo;
    private final Clock clock;

    // The JdbcClient bean waits for the migrations.
    DemoGuard(DataSource database, @Value("${vigil.demo:false}") boolean demo, Clock clock) {
        this.sql = JdbcClient.create(database);
        this.demo = demo;
        this.clock = clock;
    }

    @Override
    public void migrate(Flyway flyway) {
        boolean marked = hasRows("demo");
        if (marked && !demo) {
            throw new IllegalArgumentException(
                    "This database is a demo's, or was restored from one, and holds simulated"
                            + " patients. Give the service another data directory or database, or run the demo command.");
        }
        // A service makes a key at its first start, so one that has no patient yet is recognised too.
        if (demo && !marked && (hasRows("api_keys") || hasRows("patients"))) {
            throw new IllegalArgumentException("This database is a real site's, and a demo would open it without a key."
                    + " Remove the setting vigil.demo, or give the demo a folder of its own.");
        }
        flyway.migrate();
        if (demo && !marked) {
            sql.sql("insert into demo (began_on) values (?) on conflict do nothing")
                    .param(LocalDate.now(clock))
                    .update();
        }
    }

    private boolean hasRows(String table) {
        return ask("to_regclass('" + table + "') is not null") && ask("exists (select from " + table + ")");
    }

    private boolean ask(String question) {
        return sql.sql("select " + question).query(Boolean.class).single();
    }
}
