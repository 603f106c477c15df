package org.vigil.pages;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The one browser of all tests. Without it they are skipped, unless {@code VIGIL_REQUIRE_BROWSER} is set. */
public final class Chromium implements ExecutionCondition {

    /** Only a failing test waits this long. */
    static final double PATIENCE_MILLISECONDS = 45_000;

    /** In order of preference: the headless shell is the same engine, and opens a tab much faster. */
    private static final List<String> NAMES =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe");

    /** A test's scripts end before optimising them has paid off. */
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--process-per-site",
            "--js-flags=--max-opt=1 --single-threaded --min-semi-space-size=32");

    private static Browser browser;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (onPath().isPresent()) {
            return ConditionEvaluationResult.enabled("Chromium is on PATH");
        }
        if (System.getenv("VIGIL_REQUIRE_BROWSER") != null) {
            throw new IllegalStateException("VIGIL_REQUIRE_BROWSER is set, but none of " + NAMES + " is on PATH");
        }
        System.out.println("Skipped the browser tests of " + context.getDisplayName() + ": no Chromium is on PATH.");
        return ConditionEvaluationResult.disabled("No Chromium is on PATH");
    }

    public static synchronized Browser browser() {
        if (browser == null) {
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
            // Playwright's own flags already turn off background networking, updates and sync.
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(onPath().orElseThrow())
                            .setArgs(FLAGS));
        }
        return browser;
    }

    private static Optional<Path> onPath() {
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return NAMES.stream()
                .flatMap(name -> Stream.of(folders).map(folder -> new File(folder, name)))
                .filter(File::isFile)
                .map(File::toPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
