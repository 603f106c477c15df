package org.vigil.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The built jar as a child process, for the {@code *IT} tests. Closing it stops the process. */
public final class JarProcess implements AutoCloseable {

    /** The jar just built, or the one that {@code -Dvigil.jar} names. */
    public static final Path JAR =
            Path.of(System.getProperty("vigil.jar", "target/vigil.jar")).toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path log;
    private final int port;

    private JarProcess(Path jar, Path folder, Map<String, String> settings, String... arguments) throws IOException {
        port = settings.containsKey("server.port") ? Integer.parseInt(settings.get("server.port")) : freePort();
        log = Files.createTempFile(Files.createDirectories(folder), "vigil-", ".log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // The tests' JVM options, which save processor time. A benchmark has none, and runs the jar as users do.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:"))
                .forEach(command::add);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("(SPRING|VIGIL|SERVER)_.*"));
        environment.put("SERVER_PORT", String.valueOf(port));
        // The tests share one archive of the classes. Elsewhere, writing it would take longer than one run gains.
        environment.put("VIGIL_START_DIR", System.getProperty("jar.start-dir", "-"));
        environment.put("VIGIL_ADMIN_KEY", TestService.ADMIN_KEY);
        settings.forEach(
                (name, value) -> environment.put(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), value));
        process = builder.start();
    }

    /**
     * Starts the jar in a working folder, which also holds its embedded database, and does not wait.
     *
     * @param settings passed as environment variables; JVM options go in {@code JDK_JAVA_OPTIONS}
     */
    public static JarProcess launch(Path folder, Map<String, String> settings, String... arguments) {
        return launch(JAR, folder, settings, arguments);
    }

    public static JarProcess launch(Path jar, Path folder, Map<String, String> settings, String... arguments) {
        try {
            return new JarProcess(jar, folder, settings, arguments);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Starts the service, and waits until it is ready. */
    public static JarProcess serve(Path folder, Map<String, String> settings) {
        return launch(folder, settings).awaitReady();
    }

    public JarProcess awaitReady() {
        Client probe = client().anonymous().unchecked();
        try {
            await().atMost(PATIENCE)
                    .ignoreException(UncheckedIOException.class)
                    .until(() ->
                            !process.isAlive() || probe.get("/actuator/health").status() == 200);
            assertThat(process.isAlive()).as("the service is running").isTrue();
            return this;
        } catch (RuntimeException | AssertionError failure) {
            close();
            throw new AssertionError("The service did not start:\n" + output(), failure);
        }
    }

    /** Waits for the process to end, and gives its exit code. */
    public int awaitExit() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** A client that sends the administrator's key. */
    public Client client() {
        return new Client(address()).withKey(TestService.ADMIN_KEY);
    }

    public long pid() {
        return process.pid();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    /** All that it has printed, on either stream. */
    public String output() {
        try {
            return Files.readString(log);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As {@code kill -9}. An embedded PostgreSQL lives on until the next start in the same folder. */
    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
