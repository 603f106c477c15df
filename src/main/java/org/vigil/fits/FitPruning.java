package org.vigil.fits;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * The active fit, the starter, the fits most lately active and the latest others stay whole. Any other keeps its
 * summary, and only the draws and snapshots behind answers that the audit trail cites.
 */
@Component
class FitPruning {

    private static final String CITATIONS = "select from audit_entries a where a.action = 'prediction' and a.fit_id = ";

    private final JdbcClient sql;
    private final FitLocks locks;
    private final RefitSettings settings;

    FitPruning(JdbcClient sql, FitLocks locks, RefitSettings settings) {
        this.sql = sql;
        this.locks = locks;
        this.settings = settings;
    }

    @Transactional
    void prune() {
        pruneBeyond(settings.keep());
    }

    @Transactional
    void pruneBeyond(int keep) {
        locks.lockCatalogue();
        // A fit retired within the hour may still be answering a request that is not yet in the audit trail.
        List<Long> old =
                sql.sql("""
                        update fits set pruned = true
                        where not pruned and not active and id in (
                            select id from (
                                select id, origin,
                                       row_number() over latest as place,
                                       lag(activated_at) over latest as retired_at
                                from fits where status in ('succeeded', 'rejected')
                                window latest as (partition by activated_at is null order by activated_at desc, id desc)
                            ) ranked
                            where place > ? and origin <> 'starter'
                              and (retired_at is null or retired_at < now() - interval '1 hour'))
                        returning id""").param(keep).query((row, number) -> row.getLong(1)).list();
        old.forEach(this::discardUncited);
    }

    private void discardUncited(long fitId) {
        sql.sql("delete from fit_snapshots s using patients p where s.fit_id = ? and p.id = s.patient_id"
                        + " and not exists (" + CITATIONS + "s.fit_id and a.patient_number = p.number)")
                .param(fitId)
                .update();
        sql.sql("delete from fit_draws d where d.fit_id = ? and not exists (" + CITATIONS + "d.fit_id)")
                .param(fitId)
                .update();
    }

    boolean isCited(long fitId, String patientId) {
        return sql.sql("select exists (" + CITATIONS
                        + "? and a.patient_number = p.number) from patients p where p.id = ?")
                .params(fitId, patientId)
                .query(Boolean.class)
                .optional()
                .orElse(false);
    }
}
