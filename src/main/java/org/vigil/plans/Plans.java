package org.vigil.plans;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.vigil.access.AuditTrail;
import org.vigil.fits.Snapshots;
import org.vigil.model.family.Belief;
import org.vigil.model.history.History;
import org.vigil.model.prediction.Warning;
import org.vigil.patients.VersionedHistory;
import org.vigil.predictions.Assessment;
import org.vigil.predictions.Caveats;

/** Gives each man's plan under the site's protocol. */
@Service
public class Plans {
    private final Protocols protocols;
    private final Decisions decisions;
    private final Snapshots snapshots;
    private final List<Caveats> caveats;
    private final AuditTrail audit;
    private final Clock clock;

    Plans(
            Protocols protocols,
            Decisions decisions,
            Snapshots snapshots,
            List<Caveats> caveats,
            AuditTrail audit,
            Clock clock) {
        this.protocols = protocols;
        this.decisions = decisions;
        this.snapshots = snapshots;
        this.caveats = caveats;
        this.audit = audit;
        this.clock = clock;
    }

    /** A stored man's plan today. It is audited as a read. */
    Plan shown(VersionedHistory stored) {
        Plan plan = forStored(stored.patientId(), stored.history());
        audit.read(List.of(stored.patientId()), "plan");
        return plan;
    }

    /**
     * For a history that the caller has assessed and audited.
     *
     * @param patientId null for a man who is not stored
     * @param assessment null if the model does not cover him
     */
    public Plan of(@Nullable String patientId, History history, LocalDate asOf, @Nullable Assessment assessment) {
        Case man = assessment == null
                ? new Case(patientId, history, asOf, null, patientId != null && isProvisional(patientId))
                : new Case(patientId, history, asOf, assessment.belief(), assessment.provisional());
        return new Planner(protocols.current().protocol(), man, patientId == null ? List.of() : decisions.of(patientId))
                .plan();
    }

    /** Plans for any of these stored men, with one query. It audits nothing. */
    public Function<Case, Plan> forMany(Protocol protocol, Collection<String> patientIds) {
        Map<String, List<Decided>> decided = decisions.of(patientIds);
        return man -> new Planner(protocol, man, decided.getOrDefault(man.patientId(), List.of())).plan();
    }

    Plan forStored(String id, History history) {
        LocalDate today = LocalDate.now(clock);
        Protocol protocol = protocols.current().protocol();
        Belief belief = protocol.rules().riskThreshold() == null ? null : belief(id, history, today);
        return new Planner(protocol, new Case(id, history, today, belief, isProvisional(id)), decisions.of(id)).plan();
    }

    private @Nullable Belief belief(String id, History history, LocalDate today) {
        Snapshots.Basis basis = snapshots.inActiveFit(id);
        return basis.fit().model().outOfScope(history, today).isPresent() ? null : basis.believe(history, today);
    }

    private boolean isProvisional(String id) {
        return caveats.stream()
                .flatMap(source -> source.about(id).stream())
                .anyMatch(warning -> warning.severity() == Warning.Severity.BLOCKING);
    }
}
