package org.vigil.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.vigil.access.Caller.Credential;

/** In the demo, the service's own page signs in with no key, from a browser on the same machine. */
@Component
class DemoSignIn {

    private static final Pattern LOOPBACK_ADDRESS = Pattern.compile("127(\\.\\d+){3}|0:0:0:0:0:0:0:1");
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private final boolean enabled;

    DemoSignIn(@Value("${vigil.demo:false}") boolean enabled) {
        this.enabled = enabled;
        if (enabled) {
            LoggerFactory.getLogger(DemoSignIn.class)
                    .info("This is a demo: anyone on this machine can sign in without a key. Store no real patient.");
        }
    }

    boolean enabled() {
        return enabled;
    }

    /** The host name defeats DNS rebinding, and the origin, which no page can forge, defeats other sites' requests. */
    Caller visitor(HttpServletRequest request) {
        if (!enabled) {
            throw Refusals.noCredential();
        }
        String host = String.valueOf(request.getHeader(HttpHeaders.HOST));
        boolean local = LOOPBACK_ADDRESS.matcher(request.getRemoteAddr()).matches()
                && LOOPBACK_HOST.matcher(host).matches()
                && Stream.of("Forwarded", "X-Forwarded-For").allMatch(header -> request.getHeader(header) == null);
        if (!local || !(request.getScheme() + "://" + host).equals(request.getHeader(HttpHeaders.ORIGIN))) {
            throw Refusals.forbidden(
                    "demo_is_local",
                    "The demo opens without a key only at localhost, on its own machine. Sign in with its key.");
        }
        return new Caller(Credential.COOKIE, "demo", "Demo visitor", Role.ADMIN);
    }
}
