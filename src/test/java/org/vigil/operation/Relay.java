package org.vigil.operation;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.io.IOUtils;
import org.vigil.testing.JarProcess;
import org.vigil.testing.TestPostgres;

/** A loopback link to the test database that can be cut and mended, as if the server had gone away and come back. */
final class Relay implements AutoCloseable {

    private final URI server;
    private final int port;
    private final List<Closeable> open = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    Relay(TestPostgres.Login database) throws IOException {
        server = URI.create(database.url().substring("jdbc:".length()));
        port = JarProcess.freePort();
        mend();
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + server.getPath();
    }

    void mend() throws IOException {
        ServerSocket listener = new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
        open.add(listener);
        threads.execute(() -> accept(listener));
    }

    void cut() {
        open.forEach(IOUtils::closeQuietly);
    }

    private void accept(ServerSocket listener) {
        try {
            while (true) {
                Socket near = listener.accept();
                Socket far = new Socket(server.getHost(), server.getPort());
                open.addAll(List.of(near, far));
                if (listener.isClosed()) { // It was cut while this link was being made.
                    IOUtils.closeQuietly(near, far);
                }
                threads.execute(() -> pump(near, far));
                threads.execute(() -> pump(far, near));
            }
        } catch (IOException wasCut) {
            IOUtils.closeQuietly(listener);
        }
    }

    private static void pump(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException wasCut) {
            IOUtils.closeQuietly(from, to);
        }
    }

    @Override
    public void close() {
        cut();
        threads.shutdown();
    }
}
