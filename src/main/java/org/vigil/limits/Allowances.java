package org.vigil.limits;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.vigil.api.Problem;

/** A token bucket for each client. A whole period's allowance may be spent at once. */
final class Allowances {

    private static final int MOST_CLIENTS = 50_000;

    private final LoadingCache<String, Bucket> buckets;
    private final String code;
    private final String detail;

    Allowances(int tokens, Duration period, String code, String detail) {
        this.code = code;
        this.detail = detail;
        // A bucket left alone for a period is full again, so forgetting it changes nothing.
        this.buckets = Caffeine.newBuilder()
                .maximumSize(MOST_CLIENTS)
                .expireAfterAccess(period)
                .build(client -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(tokens).refillGreedy(tokens, period))
                        .withNanosecondPrecision()
                        .build());
    }

    /** Takes one token, or throws a 429 problem. */
    void spend(String client) {
        ConsumptionProbe probe = buckets.get(client).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
            throw new Problem(HttpStatus.TOO_MANY_REQUESTS, code, detail)
                    .withHeader(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
        }
    }
}
