package org.vigil.fhir;

import java.util.List;
import java.util.Objects;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.Condition;
import org.hl7.fhir.r4.model.MedicationRequest;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Property;
import org.hl7.fhir.r4.model.Resource;
import org.vigil.fhir.Entry.Status;

/** Whether a resource counts. */
final class Statuses {

    private Statuses() {}

    static Status of(Resource resource) {
        if (resource instanceof Patient) {
            return Status.FINAL;
        }
        if (resource instanceof Condition condition) {
            return verification(condition);
        }
        Property property = resource.getNamedProperty("status");
        List<Base> values = property == null ? List.of() : property.getValues();
        Status status =
                switch (values.isEmpty() ? "" : Objects.toString(values.get(0).primitiveValue(), "")) {
                    // A treatment that was begun ends surveillance, however it went on.
                    case "final", "completed", "active", "in-progress", "on-hold", "stopped" -> Status.FINAL;
                    case "amended", "corrected", "appended" -> Status.AMENDED;
                    case "entered-in-error", "cancelled", "not-done", "not-taken" -> Status.WITHDRAWN;
                    case "unknown", "" -> Status.UNKNOWN;
                    default -> Status.PENDING;
                };
        boolean mayBeTaken = status == Status.FINAL || status == Status.UNKNOWN;
        return mayBeTaken && resource instanceof MedicationRequest request ? order(request, status) : status;
    }

    private static Status order(MedicationRequest request, Status status) {
        if (request.getDoNotPerform()) {
            return Status.WITHDRAWN;
        }
        String intent = Objects.toString(request.getIntentElement().getValueAsString(), "order");
        return intent.endsWith("order") ? status : Status.PENDING;
    }

    /** Problem lists often leave the verification status out, which FHIR allows. */
    private static Status verification(Condition condition) {
        List<String> codes = condition.getVerificationStatus().getCoding().stream()
                .map(Coding::getCode)
                .toList();
        if (codes.contains("refuted") || codes.contains("entered-in-error")) {
            return Status.WITHDRAWN;
        }
        boolean doubted =
                codes.contains("unconfirmed") || codes.contains("provisional") || codes.contains("differential");
        return doubted ? Status.PENDING : Status.FINAL;
    }
}
