package org.vigil.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.mock.env.MockEnvironment;
import org.vigil.database.Backup;
import org.vigil.database.Database;
import org.vigil.database.Restore;
import org.vigil.testing.TestPostgres;
import org.vigil.testing.TestPostgres.Login;
import org.vigil.testing.TestService;

class DemoGuardTest {

    @Test
    void aDemosDatabaseAndItsBackupOpenOnlyAsADemo(@TempDir Path folder) {
        Login demo = TestPostgres.newDatabase();
        Login restored = TestPostgres.newDatabase();
        open(demo, true);
        Backup.write(database(demo), folder.resolve("demo.zip"));
        Restore.load(folder.resolve("demo.zip"), database(restored));

        for (Login login : new Login[] {demo, restored}) {
            assertThatThrownBy(() -> open(login, false)).hasMessageContaining("is a demo's");
            open(login, true);
        }
    }

    @Test
    void theDemoSettingRefusesARealSiteEvenBeforeItsFirstPatient() {
        TestService real = TestService.shared().reset();

        assertThatThrownBy(() -> TestService.start(real.database(), Map.of("vigil.demo", true))
                        .close())
                .rootCause()
                .hasMessageContaining("is a real site's");
        assertThat(real.sql().sql("select from demo").query().listOfRows()).isEmpty();
    }

    @Test
    void aRefusedDatabaseIsNotMigrated() {
        Login older = TestPostgres.newDatabase();
        JdbcClient sql = JdbcClient.create(source(older));
        Flyway.configure().dataSource(source(older)).target("1").load().migrate();
        sql.sql(
                        "insert into patients (id, history_version, birth_date, diagnosis_date) values ('1', 1, '1950-01-01', '2020-01-01')")
                .update();

        assertThatThrownBy(() -> open(older, true)).hasMessageContaining("is a real site's");
        assertThat(sql.sql("select from flyway_schema_history").query().listOfRows())
                .hasSize(1);
    }

    private static void open(Login login, boolean demo) {
        new DemoGuard(source(login), demo, Clock.systemUTC())
                .migrate(Flyway.configure().dataSource(source(login)).load());
    }

    private static DataSource source(Login login) {
        return new DriverManagerDataSource(login.url(), login.user(), login.password());
    }

    private static Database database(Login login) {
        MockEnvironment settings = new MockEnvironment();
        login.settings().forEach(settings::setProperty);
        return Database.open(settings);
    }
}
