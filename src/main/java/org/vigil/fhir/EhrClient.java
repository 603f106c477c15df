package org.vigil.fhir;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Every call that Vigil makes to an EHR: below one base URL, within a time and a size. */
@Component
public class EhrClient {

    private static final int MAX_REDIRECTS = 3;

    /** A call that failed. Its message says how, and holds no address, since addresses name patients. */
    public static final class Failure extends RuntimeException {
        public Failure(String message) {
            super(message);
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final EhrSettings settings;

    EhrClient(EhrSettings settings) {
        this.settings = settings;
    }

    /**
     * Starts the clock for a series of calls.
     *
     * @param base a URL that the site has configured; no call or redirect may leave it
     * @param authorization the value of the Authorization header
     */
    public Visit visit(String base, @Nullable String authorization) {
        return new Visit(base, authorization);
    }

    /** Calls that share one deadline and one size limit. They may be made from several threads. */
    public final class Visit {
        private final String base;
        private final @Nullable String authorization;
        private final long deadline = System.nanoTime() + settings.timeout().toNanos();
        private final AtomicLong bytesLeft = new AtomicLong(settings.maxBytes());

        private Visit(String base, @Nullable String authorization) {
            this.base = base;
            this.authorization = authorization;
        }

        public byte[] get(String url, String accept) {
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                ByteArrayOutputStream body = new ByteArrayOutputStream();
                HttpResponse<Void> response = send(request(url, accept), body);
                Optional<URI> location =
                        response.headers().firstValue(HttpHeaders.LOCATION).map(EhrServers::parse);
                if (response.statusCode() / 100 != 3 || location.isEmpty()) {
                    return accepted(response, body);
                }
                url = response.uri().resolve(location.get()).toString();
            }
            throw new Failure("it redirected more than " + MAX_REDIRECTS + " times");
        }

        /** Follows no redirect, because the form holds secrets. */
        public byte[] post(String url, String form) {
            HttpRequest.Builder request = request(url, MediaType.APPLICATION_JSON_VALUE)
                    .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                    .POST(HttpRequest.BodyPublishers.ofString(form));
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            return accepted(send(request, body), body);
        }

        private HttpRequest.Builder request(String url, String accept) {
            URI uri = EhrServers.under(base, url);
            if (uri == null) {
                throw new Failure("it pointed to an address outside its entry in vigil.ehr.servers");
            }
            HttpRequest.Builder request = HttpRequest.newBuilder(uri).header(HttpHeaders.ACCEPT, accept);
            if (authorization == null) {
                return request;
            }
            if (!authorization.matches("[ -~]+")) {
                throw new Failure("its access token has characters that a header cannot hold");
            }
            return request.header(HttpHeaders.AUTHORIZATION, authorization);
        }

        private HttpResponse<Void> send(HttpRequest.Builder request, ByteArrayOutputStream body) {
            var call = http.sendAsync(
                    request.build(),
                    HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                        if (bytesLeft.addAndGet(-bytes.length) < 0) {
                            throw new IllegalStateException("Too large");
                        }
                        body.writeBytes(bytes);
                    })));
            try {
                return call.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                throw new Failure("it did not answer within vigil.ehr.timeout");
            } catch (ExecutionException e) {
                throw new Failure(
                        bytesLeft.get() < 0 ? "it sent more than vigil.ehr.max-size" : "it could not be reached");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Failure("the call was interrupted");
            } finally {
                call.cancel(true);
            }
        }

        private static byte[] accepted(HttpResponse<Void> response, ByteArrayOutputStream body) {
            if (response.statusCode() != 200) {
                throw new Failure("it answered with status " + response.statusCode());
            }
            return body.toByteArray();
        }
    }
}
