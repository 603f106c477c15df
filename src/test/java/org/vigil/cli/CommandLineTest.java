package org.vigil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.testing.JarProcess;
import org.vigil.testing.TestService;
import picocli.CommandLine;

class CommandLineTest {

    @Test
    void helpListsTheCommandsAndTheMainSettings() {
        assertThat(CommandRun.of("--help").out()).contains("refit", "backup", "restore", "VIGIL_DATA_DIR");
        assertThat(CommandRun.of("refit", "--help").out()).contains("--url").doesNotContain("VIGIL_DATA_DIR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bakup", "--port=secret", "--server.port"})
    void aMistakeDoesNotStartTheService(String argument) {
        CommandRun run = CommandRun.of(argument);

        assertThat(run.status()).isEqualTo(CommandLine.ExitCode.USAGE);
        assertThat(run.err()).startsWith("Unknown command or option").doesNotContain("secret");
    }

    @Test
    void aSettingBeforeTheCommandIsNotIgnored() {
        assertThat(CommandRun.of("--vigil.data-dir=elsewhere", "backup", "backup.zip")
                        .err())
                .startsWith("Put --vigil.data-dir after the command.");
    }

    @Test
    void refitFailsWithTheReasonOfTheService() throws IOException {
        String url = TestService.shared().reset().address().toString();

        CommandRun.of("refit", "--url", url, "--key", TestService.ADMIN_KEY).assertFailed("cohort_too_small");
        CommandRun.of("refit", "--url", url, "--key", "wrong").assertFailed("401 (invalid_credential)");
        CommandRun.of("refit", "--url", "http://127.0.0.1:" + JarProcess.freePort(), "--key", "any")
                .assertFailed("Cannot reach");
    }

    @Test
    void backupDoesNotInventADatabase(@TempDir Path folder) {
        CommandRun.of(
                        "backup",
                        folder.resolve("backup.zip").toString(),
                        "--vigil.data-dir=" + folder.resolve("typo"),
                        "--spring.datasource.url=")
                .assertFailed("VIGIL_DATA_DIR");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnreachableDatabaseIsNamedWithoutItsPassword() throws IOException {
        String url = "jdbc:postgresql://127.0.0.1:" + JarProcess.freePort() + "/vigil";
        CommandRun run = CommandRun.of("restore", "backup.zip", "--spring.datasource.url=" + url + "?password=secret");

        run.assertFailed(url);
        assertThat(run.err()).doesNotContain("secret");
    }
}
