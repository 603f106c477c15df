package org.vigil.fits;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.access.AuditTrail;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.simulation.StarterModel;

/** Every change of a fit's state, each in one transaction. */
@Service
@Transactional
class FitLedger {

    /** All that a fit leaves behind. It passed if it has no failures. */
    record Outcome(
            Posterior posterior,
            LocalDate asOf,
            FitSummary summary,
            List<String> failures,
            List<Snapshots.Snapshot> snapshots) {}

    private final FitRepository repository;
    private final Snapshots snapshots;
    private final FitLocks locks;
    private final JdbcClient sql;
    private final AuditTrail audit;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    FitLedger(
            FitRepository repository,
            Snapshots snapshots,
            FitLocks locks,
            JdbcClient sql,
            AuditTrail audit,
            ApplicationEventPublisher events,
            Clock clock) {
        this.repository = repository;
        this.snapshots = snapshots;
        this.locks = locks;
        this.sql = sql;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /** Stored like any fit, so that its answers can be reproduced after an upgrade. */
    void installStarterIfNoneActive() {
        locks.lockCatalogue();
        if (repository.findByActiveTrue().isEmpty()) {
            Posterior posterior = StarterModel.posterior();
            Fit fit = repository.save(
                    new Fit(FitOrder.of(posterior.specification(), 0L), FitOrigin.STARTER, clock.instant()));
            FitSummary summary = FitSummary.ofStarter(posterior);
            store(fit, new Outcome(posterior, LocalDate.now(clock), summary, List.of(), List.of()));
            fit.markActive(clock.instant());
        }
    }

    Optional<Fit> startNext() {
        Optional<Fit> next = repository.idsWithStatus(LowerCase.of(FitStatus.QUEUED)).stream()
                .findFirst()
                .flatMap(id -> locked(id, FitStatus.QUEUED));
        next.ifPresent(fit -> fit.start(clock.instant()));
        return next;
    }

    /** The draws, the snapshots, the status and the activation appear together or not at all. */
    void finish(long id, Outcome outcome) {
        locked(id, FitStatus.RUNNING).ifPresent(fit -> {
            store(fit, outcome);
            if (fit.status() == FitStatus.SUCCEEDED && fit.order().activate()) {
                locks.lockCatalogue();
                if (!overruled(fit)) {
                    makeActive(fit);
                }
            }
        });
    }

    /** A refit must not bring back the specification that an administrator turned away from while it ran. */
    private boolean overruled(Fit fit) {
        return fit.order().reuseSpecification()
                && repository
                        .findByActiveTrue()
                        .filter(active -> active.wasActivatedDuring(fit))
                        .isPresent();
    }

    void fail(long id, FitView.Failure failure) {
        locked(id, FitStatus.RUNNING).ifPresent(fit -> fit.end(FitStatus.FAILED, failure, clock.instant()));
    }

    FitView activate(long id) {
        locks.lockCatalogue();
        Fit fit = Fits.found(repository.findById(id));
        Fits.requirePassed(fit);
        if (fit.isPruned()) {
            throw Fits.pruned();
        }
        makeActive(fit);
        return fit.view();
    }

    private void store(Fit fit, Outcome outcome) {
        sql.sql("insert into fit_draws (fit_id, draws) values (?, ?)")
                .params(fit.id(), DrawsFormat.write(outcome.posterior().draws()))
                .update();
        snapshots.store(fit.id(), outcome.snapshots());
        fit.record(outcome.posterior().design(), outcome.asOf(), outcome.summary());
        if (outcome.failures().isEmpty()) {
            fit.end(FitStatus.SUCCEEDED, null, clock.instant());
        } else {
            String message = "Even with smaller steps, " + String.join(" and ", outcome.failures())
                    + ". The earlier fit stays active. Try a specification with fewer terms, or none to derive one.";
            fit.end(FitStatus.REJECTED, new FitView.Failure("diagnostics_failed", message), clock.instant());
        }
    }

    private void makeActive(Fit fit) {
        repository.deactivateAllBut(fit.id());
        fit.markActive(clock.instant());
        repository.flush();
        audit.administered("fit_activated", fit.id());
        events.publishEvent(new FitActivated(fit.id()));
    }

    /** Nothing if it has moved on: another instance may have given it up for dead. */
    private Optional<Fit> locked(long id, FitStatus expected) {
        return repository.findLockedById(id).filter(fit -> fit.status() == expected);
    }
}
