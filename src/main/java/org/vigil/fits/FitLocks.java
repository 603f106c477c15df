package org.vigil.fits;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** PostgreSQL's advisory locks, through which instances take turns. A dead instance's locks go with its connection. */
@Component
class FitLocks {

    private static final String WORKER = "hashtext('vigil.fits.worker')";
    private static final String CATALOGUE = "hashtext('vigil.fits.catalogue')";

    private final DataSource database;
    private final JdbcClient sql;

    FitLocks(DataSource database, JdbcClient sql) {
        this.database = database;
        this.sql = sql;
    }

    /** Until the transaction ends, no one else queues, activates or prunes a fit. */
    void lockCatalogue() {
        sql.sql("select pg_advisory_xact_lock(" + CATALOGUE + ")").query().listOfRows();
    }

    /** Does the work unless another instance is the worker now. */
    void asOnlyWorker(Runnable work) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet taken = statement.executeQuery("select pg_try_advisory_lock(" + WORKER + ")")) {
            if (taken.next() && taken.getBoolean(1)) {
                try {
                    work.run();
                } finally {
                    statement.execute("select pg_advisory_unlock(" + WORKER + ")");
                }
            }
        }
    }
}
