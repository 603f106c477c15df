package org.vigil.access;

import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** The first administrator key: VIGIL_ADMIN_KEY, or one generated at the first start. */
@Component
class InitialKey implements SmartInitializingSingleton {

    private static final Logger LOG = LoggerFactory.getLogger(InitialKey.class);
    private static final Pattern STRONG_ENOUGH = Pattern.compile("\\p{Graph}{24,}");

    private final ApiKeys keys;
    private final String configured;

    // Not a bound property: Spring prints the value of one that it refuses.
    InitialKey(ApiKeys keys, @Value("${vigil.admin-key:}") String configured) {
        this.keys = keys;
        this.configured = configured.strip();
        if (!this.configured.isEmpty()
                && !STRONG_ENOUGH.matcher(this.configured).matches()) {
            throw new IllegalArgumentException("VIGIL_ADMIN_KEY must have at least 24 ASCII characters and no spaces."
                    + " Make one with `openssl rand -hex 32`, or leave it unset to have one generated.");
        }
    }

    /** Runs before the port opens, so that a replaced key is never accepted by this instance. */
    @Override
    public void afterSingletonsInstantiated() {
        if (!configured.isEmpty() && !keys.adoptInitial(configured)) {
            LOG.warn("VIGIL_ADMIN_KEY is ignored: that key was revoked or replaced, or is not an administrator's."
                    + " Set a new one.");
        }
    }

    /** Runs last, so that a failed start does not use up the one showing. It goes to the terminal, not to the log. */
    @EventListener(ApplicationStartedEvent.class)
    void generateIfNone() {
        keys.generateInitial()
                .ifPresent(key -> System.out.printf(
                        "%nThe first administrator key is shown only this once. Keep it safe:%n%n    %s%n%n", key));
    }
}
