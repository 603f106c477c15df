package org.vigil.limits;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import org.springframework.stereotype.Component;
import org.vigil.access.FailureLimit;

/**
 * Tells an address that keeps sending wrong credentials to wait. It applies only after a credential has failed, so it
 * cannot lock out valid users behind the same proxy.
 */
@Component
class FailedAuthentications implements FailureLimit {

    private final Allowances failures;

    FailedAuthentications(RequestLimits limits) {
        failures = new Allowances(
                limits.failedAuthenticationsPerMinute(),
                Duration.ofMinutes(1),
                "too_many_failures",
                "This credential is not valid, and this address has sent more than %d such in a minute. Correct it."
                        .formatted(limits.failedAuthenticationsPerMinute()));
    }

    @Override
    public void countFailure(HttpServletRequest request) {
        failures.spend(request.getRemoteAddr());
    }
}
