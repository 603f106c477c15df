package org.vigil.limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;

/** Sends bodies of an exact size without holding them in memory. */
final class Bodies {

    static final int KB = 1024;
    static final int MB = 1024 * KB;

    enum Length {
        DECLARED,
        CHUNKED
    }

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private Bodies() {}

    /** Posts the two texts with as many line feeds between them as make up the size. */
    static Response post(URI address, String type, String start, String end, long size, Length length)
            throws IOException, InterruptedException {
        long padding = size - start.length() - end.length();
        List<byte[]> pieces = new ArrayList<>();
        pieces.add((start + "\n".repeat((int) (padding % MB))).getBytes(UTF_8));
        pieces.addAll(Collections.nCopies((int) (padding / MB), "\n".repeat(MB).getBytes(UTF_8)));
        pieces.add(end.getBytes(UTF_8));
        BodyPublisher body = BodyPublishers.ofByteArrays(pieces);
        HttpRequest request = HttpRequest.newBuilder(address)
                .header("Authorization", "Bearer " + TestService.ADMIN_KEY)
                .header("Content-Type", type)
                .POST(length == Length.CHUNKED ? body : BodyPublishers.fromPublisher(body, size))
                .build();
        return new Response(HTTP.send(request, BodyHandlers.ofByteArray()));
    }

    static Response json(URI address, String members, long size, Length length)
            throws IOException, InterruptedException {
        return post(address, "application/json", "{" + members, "}", size, length);
    }

    static Response multipart(URI address, String file, long size, Length length)
            throws IOException, InterruptedException {
        String part = "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"table.csv\"\r\n\r\n";
        return post(address, "multipart/form-data; boundary=edge", part + file, "\r\n--edge--\r\n", size, length);
    }
}
