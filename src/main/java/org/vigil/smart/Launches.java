package org.vigil.smart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Launches that wait for the browser to come back, which it may do to another instance. */
@Component
class Launches {

    static final Duration LIFE = Duration.ofMinutes(10);

    record Launch(String server, String tokenEndpoint, String codeVerifier) {}

    private final JdbcClient jdbc;

    Launches(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** @param secret known only to the browser that began the launch */
    void begin(String state, String secret, Launch launch) {
        jdbc.sql("delete from smart_launches where expires_at < now()").update();
        jdbc.sql("""
                        insert into smart_launches (state, browser_digest, server, token_endpoint, code_verifier, expires_at)
                        values (?, sha256(?), ?, ?, ?, now() + make_interval(secs => ?))""")
                .params(
                        state,
                        secret.getBytes(UTF_8),
                        launch.server(),
                        launch.tokenEndpoint(),
                        launch.codeVerifier(),
                        LIFE.toSeconds())
                .update();
    }

    /** Gives a launch once, and only to the browser that began it. */
    Optional<Launch> finish(String state, String secret) {
        return jdbc.sql("""
                        delete from smart_launches where state = ? and browser_digest = sha256(?) and expires_at > now()
                        returning server, token_endpoint, code_verifier""")
                .params(state, secret.getBytes(UTF_8))
                .query(Launch.class)
                .optional();
    }
}
