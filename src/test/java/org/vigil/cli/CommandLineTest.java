package org.vigil.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vigil.testing.JarProcess;
import org.vigil.testing.TestService;
import picocli.CommandLine;

class CommandLineTest {

    private record Run(int status, String out, String err) {}

    @Test
    void helpListsTheCommandsAndTheMainSettings() {
        assertThat(run("--help").out()).contains("refit", "backup", "restore", "VIGIL_DATA_DIR");
        assertThat(run("refit", "--help").out()).contains("--url").doesNotContain("VIGIL_DATA_DIR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bakup", "--port=secret", "--server.port"})
    void aMistakeDoesNotStartTheService(String argument) {
        Run run = run(argument);

        assertThat(run.status()).isEqualTo(CommandLine.ExitCode.USAGE);
        assertThat(run.err()).startsWith("Unknown command or option").doesNotContain("secret");
    }

    @Test
    void aSettingBeforeTheCommandIsNotIgnored() {
        assertThat(run("--vigil.data-dir=elsewhere", "backup", "backup.zip").err())
                .startsWith("Put --vigil.data-dir after the command.");
    }

    @Test
    void refitFailsWithTheReasonOfTheService() throws IOException {
        String url = TestService.shared().reset().address().toString();

        assertFails(run("refit", "--url", url, "--key", TestService.ADMIN_KEY), "cohort_too_small");
        assertFails(run("refit", "--url", url, "--key", "wrong"), "401 (invalid_credential)");
        assertFails(run("refit", "--url", "http://127.0.0.1:" + JarProcess.freePort(), "--key", "any"), "Cannot reach");
    }

    @Test
    void backupDoesNotInventADatabase(@TempDir Path folder) {
        assertFails(
                run(
                        "backup",
                        folder.resolve("backup.zip").toString(),
                        "--vigil.data-dir=" + folder.resolve("typo"),
                        "--spring.datasource.url="),
                "VIGIL_DATA_DIR");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnreachableDatabaseIsNamedWithoutItsPassword() throws IOException {
        String url = "jdbc:postgresql://127.0.0.1:" + JarProcess.freePort() + "/vigil";
        Run run = run("restore", "backup.zip", "--spring.datasource.url=" + url + "?password=secret");

        assertFails(run, url);
        assertThat(run.err()).doesNotContain("secret");
    }

    private static void assertFails(Run run, String reason) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("vigil: ").contains(reason).hasLineCount(1);
    }

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = VigilCommand.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Run(status, out.toString(), err.toString());
    }
}
