package org.vigil.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;
import org.vigil.access.Caller.Credential;

/** Sessions of the service's own pages. They are stored hashed in the database, so that instances share them. */
@Component
public class BrowserSessions {

    static final String LAUNCH_PREFIX = "vigil_launch_";

    private static final Duration TICKET_LIFE = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final BrowserSettings settings;

    BrowserSessions(JdbcClient jdbc, BrowserSettings settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    /**
     * Opens a read-only session confined to one stored patient, and returns the address to send the browser to.
     *
     * <p>The address holds a ticket that the page exchanges, once, for a bearer token. A cookie would not do: two tabs
     * would share it, and browsers withhold it from a page that an EHR frames.
     *
     * @param actor who launched, for the audit trail; it must not hold a patient's id
     */
    public String launch(String actor, String patientId) {
        var caller = new Caller(Credential.LAUNCH_TICKET, actor, null, Role.READER, null, patientId);
        String ticket = store(Secrets.generate(LAUNCH_PREFIX), Credential.LAUNCH_TICKET, caller, TICKET_LIFE);
        return "/#/patients/" + UriUtils.encode(patientId, UTF_8) + "?launch=" + ticket;
    }

    /** Opens a session with this caller's rights, and returns the value of its cookie. */
    String open(Caller caller) {
        return store(Secrets.generate(""), Credential.COOKIE, caller, settings.maxSessionAge());
    }

    /** Exchanges a launch ticket for a token, unless another request just did. */
    Optional<String> redeem(String ticket) {
        String token = Secrets.generate(LAUNCH_PREFIX);
        int redeemed = jdbc.sql("""
                        update browser_sessions
                        set digest = ?, kind = 'launch_token', last_used_at = now(),
                            expires_at = now() + make_interval(secs => ?)
                        where digest = ? and kind = 'launch_ticket'""")
                .params(Secrets.digest(token), settings.maxSessionAge().toSeconds(), Secrets.digest(ticket))
                .update();
        return redeemed == 0 ? Optional.empty() : Optional.of(token);
    }

    /** The holder of a live session. Its last use is noted at most every ten seconds, which spares most writes. */
    Optional<Caller> resume(String secret) {
        return jdbc.sql("""
                        with live as (
                            select session.* from browser_sessions session left join api_keys on api_keys.id = key_id
                            where session.digest = ? and revoked_at is null
                              and expires_at > now() and last_used_at > now() - make_interval(secs => ?)
                        ), used as (
                            update browser_sessions set last_used_at = now()
                            where digest = (select digest from live) and last_used_at < now() - interval '10 seconds'
                        )
                        select * from live""")
                .params(Secrets.digest(secret), settings.idleTimeout().toSeconds())
                .query((row, number) -> holder(row))
                .optional();
    }

    void end(String secret) {
        jdbc.sql("delete from browser_sessions where digest = ?")
                .param(Secrets.digest(secret))
                .update();
    }

    private String store(String secret, Credential kind, Caller caller, Duration life) {
        jdbc.sql("delete from browser_sessions where expires_at < now()").update();
        jdbc.sql("""
                        insert into browser_sessions (digest, kind, actor, actor_name, role, key_id, patient_id, expires_at)
                        values (?, ?, ?, ?, ?, ?, ?, now() + make_interval(secs => ?))""")
                .param(Secrets.digest(secret))
                .param(kind.name().toLowerCase(Locale.ROOT))
                .param(caller.actor())
                .param(caller.actorName())
                .param(caller.role().label())
                .param(caller.keyId())
                .param(caller.patientId())
                .param(life.toSeconds())
                .update();
        return secret;
    }

    private static Caller holder(ResultSet row) throws SQLException {
        return new Caller(
                Credential.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                row.getString("actor"),
                row.getString("actor_name"),
                Role.stored(row.getString("role")),
                row.getObject("key_id", Long.class),
                row.getString("patient_id"));
    }
}
