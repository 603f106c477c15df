package org.vigil.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The ways a refit can end badly, played by a scripted service. EmbeddedSiteIT runs the command on the real one. */
class RefitCommandTest {

    private static final String QUEUED = "202 {\"id\": 7, \"status\": \"queued\"}";

    @Test
    void showsProgressOutlastsAnOutageAndFailsWithTheFit() throws IOException {
        CommandRun run = refit("720", QUEUED, "503 busy", """
                200 {"id": 7, "status": "running", "progress": {"stage": "sampling", "fraction": 0.47}}""", """
                200 {"id": 7, "status": "rejected", "failure": {"code": "diagnostics_failed", "message": "R-hat is 1.2."}}""");

        assertThat(run.out().lines()).containsExactly("Fit 7: queued", "Fit 7: sampling, 40%");
        run.assertFailed("Fit 7 ended as rejected (diagnostics_failed): R-hat is 1.2.");
    }

    @Test
    void failsWhenTheFitOutlastsTheTimeout() throws IOException {
        refit("0", QUEUED).assertFailed("still queued");
    }

    @Test
    void anAnswerThatIsNoFitIsNoSuccess() throws IOException {
        refit("720", "200 <html>Sign in</html>").assertFailed("with no fit");
    }

    private static CommandRun refit(String timeout, String... answers) throws IOException {
        Iterator<String> script = List.of(answers).iterator();
        HttpServer service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        service.createContext("/api/v1/fits", exchange -> {
            try (exchange) {
                String answer = script.next();
                exchange.sendResponseHeaders(Integer.parseInt(answer.substring(0, 3)), 0);
                exchange.getResponseBody().write(answer.substring(4).getBytes(UTF_8));
            }
        });
        service.start();
        try {
            return CommandRun.of(
                    "refit",
                    "--url",
                    "http://127.0.0.1:" + service.getAddress().getPort() + "/",
                    "--key",
                    "any",
                    "--timeout",
                    timeout);
        } finally {
            service.stop(0);
        }
    }
}
