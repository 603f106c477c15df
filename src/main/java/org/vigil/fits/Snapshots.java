package org.vigil.fits;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.model.history.FollowUp;

/** What each fit saw of each patient. */
@Service
public class Snapshots {

    private static final int BATCH = 2000;

    /**
     * A fit, and what it saw of one man.
     *
     * @param seen null if he was not in it
     */
    public record Basis(FittedModel fit, @Nullable FollowUp seen) {}

    record Snapshot(String patientId, long historyVersion, byte[] history) {}

    private record Found(long fitId, byte @Nullable [] history) {}

    private final Fits fits;
    private final FitPruning pruning;
    private final JdbcClient sql;

    Snapshots(Fits fits, FitPruning pruning, JdbcClient sql) {
        this.fits = fits;
        this.pruning = pruning;
        this.sql = sql;
    }

    /** One statement reads both, so they belong together whatever is being activated. */
    public Basis inActiveFit(String patientId) {
        Found found = sql.sql("""
                        select f.id, s.history from fits f
                        left join fit_snapshots s on s.fit_id = f.id and s.patient_id = ?
                        where f.active""")
                .param(patientId)
                .query((row, number) -> new Found(row.getLong(1), row.getBytes(2)))
                .single();
        FittedModel fit = fits.cached(found.fitId());
        return new Basis(fit, found.history() == null ? null : followUp(fit, found.history()));
    }

    /** For any fit that passed. In a pruned one, a missing snapshot would pass for a new patient, so it is refused. */
    public Basis inFit(long fitId, String patientId) {
        Fits.requirePassed(fits.find(fitId));
        FittedModel fit = fits.cached(fitId);
        FollowUp seen = seen(fit, List.of(patientId)).get(patientId);
        if (fits.find(fitId).isPruned() && !pruning.isCited(fitId, patientId)) {
            throw Fits.pruned();
        }
        return new Basis(fit, seen);
    }

    /** Of these patients, those who were in a fit that is still whole. */
    public Map<String, FollowUp> seen(FittedModel fit, Collection<String> patientIds) {
        Map<String, FollowUp> seen = new HashMap<>();
        sql.sql("select patient_id, history from fit_snapshots where fit_id = ? and patient_id = any(?)")
                .params(fit.id(), patientIds.toArray(String[]::new))
                .query(into(fit, seen::put));
        return seen;
    }

    /** Every patient of a fit that is still whole, in id order. The erased are gone. */
    @Transactional(readOnly = true)
    public void forEach(FittedModel fit, BiConsumer<String, FollowUp> action) {
        sql.sql("select patient_id, history from fit_snapshots where fit_id = ? order by patient_id")
                .withFetchSize(BATCH)
                .param(fit.id())
                .query(into(fit, action));
    }

    /** Leaves out a man who was erased while the fit ran, even if his id has been used again since. */
    void store(long fitId, List<Snapshot> snapshots) {
        for (int from = 0; from < snapshots.size(); from += BATCH) {
            List<Snapshot> batch = snapshots.subList(from, Math.min(from + BATCH, snapshots.size()));
            sql.sql("""
                            insert into fit_snapshots (fit_id, patient_id, history_version, history)
                            select ?, p.id, s.version, s.history
                            from unnest(?::text[], ?::bigint[], ?::bytea[]) as s (id, version, history)
                            join patients p on p.id = s.id
                            where exists (select from patient_revisions r
                                          where r.patient_id = p.id and r.version <= s.version)
                            for key share of p""")
                    .param(fitId)
                    .param(batch.stream().map(Snapshot::patientId).toArray(String[]::new))
                    .param(batch.stream().mapToLong(Snapshot::historyVersion).toArray())
                    .param(batch.stream().map(Snapshot::history).toArray(byte[][]::new))
                    .update();
        }
    }

    private static RowCallbackHandler into(FittedModel fit, BiConsumer<String, FollowUp> action) {
        return row -> action.accept(row.getString(1), followUp(fit, row.getBytes(2)));
    }

    private static FollowUp followUp(FittedModel fit, byte[] history) {
        return FollowUp.of(SnapshotFormat.read(history), fit.asOf());
    }
}
