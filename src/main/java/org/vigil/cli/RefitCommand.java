package org.vigil.cli;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

@Command(
        name = "refit",
        description =
                "Asks a running service to refit with its current specification, and waits. The exit status is 0 only if the fit succeeded.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RefitCommand implements Callable<Integer> {

    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

    /** Long enough for the service to be restarted. */
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(3);

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:VIGIL_URL:-http://127.0.0.1:8080}",
            description = "The service. Default: VIGIL_URL, or else http://127.0.0.1:8080.")
    private URI url;

    @Option(
            names = "--key",
            paramLabel = "KEY",
            defaultValue = "${env:VIGIL_ADMIN_KEY:-}",
            description =
                    "An administrator key. Default: VIGIL_ADMIN_KEY, which other users of the machine cannot see.")
    private String key;

    @Option(
            names = "--timeout",
            paramLabel = "MINUTES",
            defaultValue = "720",
            description = "How long to wait for the fit. Default: ${DEFAULT-VALUE}.")
    private int timeoutMinutes;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        if (!key.strip().matches("\\p{Graph}+")) {
            throw new ParameterException(
                    command.commandLine(), "Set VIGIL_ADMIN_KEY to an administrator key, or give --key.");
        }
        if (url.getHost() == null || !Set.of("http", "https").contains(String.valueOf(url.getScheme()))) {
            throw new ParameterException(
                    command.commandLine(), "Give the service's URL, starting with http:// or https://.");
        }
        try {
            FitsClient fits = new FitsClient(url, key.strip());
            return report(follow(fits, fits.requestRefit()));
        } catch (FitsClient.Refusal refusal) {
            return fail(String.valueOf(refusal.getMessage()));
        }
    }

    private JsonNode follow(FitsClient fits, JsonNode requested) throws FitsClient.Refusal, InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(timeoutMinutes));
        Instant lastAnswer = Instant.now();
        JsonNode fit = requested;
        String shown = "";
        while (unfinished(fit) && Instant.now().isBefore(deadline)) {
            if (!progress(fit).equals(shown)) {
                shown = progress(fit);
                command.commandLine().getOut().println(shown);
            }
            Thread.sleep(POLL_INTERVAL.toMillis());
            try {
                fit = fits.read(fit.path("id").asLong());
                lastAnswer = Instant.now();
            } catch (FitsClient.Refusal refusal) {
                if (!refusal.mayPass() || Instant.now().isAfter(lastAnswer.plus(LONGEST_OUTAGE))) {
                    throw refusal;
                }
            }
        }
        return fit;
    }

    private static boolean unfinished(JsonNode fit) {
        return Set.of("queued", "running").contains(fit.path("status").asString());
    }

    /** In steps of 10%, so that cron's mail stays short. */
    private static String progress(JsonNode fit) {
        JsonNode progress = fit.path("progress");
        String state = progress.has("stage")
                ? "%s, %d%%"
                        .formatted(
                                progress.get("stage").asString().replace('_', ' '),
                                10 * (int) (10 * progress.path("fraction").asDouble(0)))
                : fit.path("status").asString();
        return "Fit %s: %s".formatted(fit.path("id"), state);
    }

    private int report(JsonNode fit) {
        String status = fit.path("status").asString();
        if (status.equals("succeeded")) {
            command.commandLine().getOut().printf("Fit %s succeeded.%n", fit.path("id"));
            return 0;
        }
        if (unfinished(fit)) {
            return fail("Fit %s is still %s after %d minutes. It goes on in the service."
                    .formatted(fit.path("id"), status, timeoutMinutes));
        }
        JsonNode failure = fit.path("failure");
        return fail("Fit %s ended as %s (%s): %s"
                .formatted(
                        fit.path("id"),
                        status,
                        failure.path("code").asString(""),
                        failure.path("message").asString("")));
    }

    private int fail(String reason) {
        command.commandLine().getErr().println("vigil: " + reason);
        return 1;
    }
}
