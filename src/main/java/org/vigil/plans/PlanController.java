package org.vigil.plans;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.OptionalLong;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vigil.access.AuditTrail;
import org.vigil.api.Problem;
import org.vigil.model.history.History;
import org.vigil.patients.Histories;
import org.vigil.patients.Preconditions;
import org.vigil.patients.VersionedHistory;

@RestController
@RequestMapping("/api/v1/patients/{id}/plan")
class PlanController {
    record Versioned(@JsonUnwrapped Plan plan, long historyVersion) {}

    record DecisionList(List<Decision> decisions) {}

    private final Plans plans;
    private final Decisions decisions;
    private final Histories histories;
    private final AuditTrail audit;

    PlanController(Plans plans, Decisions decisions, Histories histories, AuditTrail audit) {
        this.plans = plans;
        this.decisions = decisions;
        this.histories = histories;
        this.audit = audit;
    }

    @GetMapping
    Versioned plan(@PathVariable String id) {
        VersionedHistory stored = histories.current(id);
        return new Versioned(plans.shown(stored), stored.version());
    }

    @GetMapping("/decisions")
    DecisionList decisions(@PathVariable String id) {
        audit.read(List.of(histories.current(id).patientId()), "plan_decisions");
        return new DecisionList(decisions.of(id).stream().map(Decided::decision).toList());
    }

    @PutMapping("/steps/{kind}")
    Versioned decide(
            @PathVariable String id,
            @PathVariable Step.Kind kind,
            @RequestBody DecisionInput input,
            @RequestHeader HttpHeaders headers) {
        VersionedHistory stored = histories.current(id);
        // A finding that the clinician has not seen must not count among the grounds of his decision.
        Preconditions.check(headers, OptionalLong.of(stored.version()));
        History history = stored.history();
        Plan plan = plans.forStored(id, history);
        Plan.Status needed = kind == Step.Kind.TREATMENT_TALK ? Plan.Status.TREATMENT_TALK : Plan.Status.SURVEILLANCE;
        if (plan.status() != needed) {
            throw Problem.conflict("step_not_planned", "His plan can have no such step. Read it again.");
        }
        Decision.Action action =
                input.checked(plan.asOf(), plan.step(kind).map(Step::date).orElse(null));
        decisions.add(id, kind, action, input.date(), input.text(), Grounds.of(kind, history));
        return plan(id);
    }

    @DeleteMapping("/steps/{kind}")
    Versioned withdraw(@PathVariable String id, @PathVariable Step.Kind kind) {
        History history = histories.current(id).history();
        if (plans.forStored(id, history).step(kind).map(Step::override).isPresent()) {
            decisions.add(id, kind, Decision.Action.WITHDRAW, null, null, Grounds.of(kind, history));
        }
        return plan(id);
    }
}
