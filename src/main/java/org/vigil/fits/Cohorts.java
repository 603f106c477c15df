package org.vigil.fits;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vigil.model.fitting.Census;
import org.vigil.model.history.FollowUp;
import org.vigil.patients.Histories;

/** Reads the site's patients as a fit sees them. */
@Component
class Cohorts {

    private static final int CENSUS_BATCH = 500;

    /** The men in scope, from one moment of the database, each with the snapshot that will be stored of him. */
    record Cohort(LocalDate asOf, List<FollowUp> men, List<Snapshots.Snapshot> snapshots, int outOfScope) {}

    private final Histories histories;
    private final JdbcClient sql;
    private final Clock clock;

    Cohorts(Histories histories, JdbcClient sql, Clock clock) {
        this.histories = histories;
        this.sql = sql;
        this.clock = clock;
    }

    Cohort read() {
        LocalDate today = LocalDate.now(clock);
        List<FollowUp> men = new ArrayList<>();
        List<Snapshots.Snapshot> snapshots = new ArrayList<>();
        AtomicInteger outOfScope = new AtomicInteger();
        histories.forEach(stored -> FollowUp.ifInScope(stored.history(), today)
                .ifPresentOrElse(
                        man -> {
                            men.add(man);
                            snapshots.add(new Snapshots.Snapshot(
                                    stored.patientId(), stored.version(), SnapshotFormat.write(stored.history())));
                        },
                        outOfScope::incrementAndGet));
        return new Cohort(today, men, snapshots, outOfScope.get());
    }

    /** What the site lacks for a fit. It reads the men with pathology first, and stops once it has seen enough. */
    Optional<String> shortfall() {
        LocalDate today = LocalDate.now(clock);
        List<String> ids = sql.sql("select id from patients order by surgery_grade_group is null")
                .query((row, number) -> row.getString(1))
                .list();
        Census census = new Census();
        for (int from = 0; from < ids.size() && census.shortfall().isPresent(); from += CENSUS_BATCH) {
            histories
                    .current(ids.subList(from, Math.min(from + CENSUS_BATCH, ids.size())))
                    .forEach(stored ->
                            FollowUp.ifInScope(stored.history(), today).ifPresent(census::add));
        }
        return census.shortfall();
    }
}
