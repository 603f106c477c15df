package org.vigil.fhir;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hl7.fhir.r4.model.BooleanType;
import org.hl7.fhir.r4.model.Condition;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.MedicationAdministration;
import org.hl7.fhir.r4.model.MedicationRequest;
import org.hl7.fhir.r4.model.MedicationStatement;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Procedure;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Entry.Status;
import org.vigil.fhir.Finding.Kind;

/** Turns each resource of a Bundle into an entry. */
final class Entries {

    private static final String ASSERTED_DATE = "http://hl7.org/fhir/StructureDefinition/condition-assertedDate";

    private record Statement(Reading reading, @Nullable Span dated) {}

    private final Results results;
    private final Events events;
    private final Origins origins;
    private final Map<String, Integer> identifierUses = new HashMap<>();

    Entries(Codes codes, Resources resources) {
        results = new Results(codes);
        events = new Events(codes, resources);
        origins = new Origins(codes, resources);
        resources.all().stream()
                .map(located -> identifier(located.resource()))
                .filter(Objects::nonNull)
                .forEach(identifier -> identifierUses.merge(identifier, 1, Integer::sum));
    }

    Entry of(Located at) {
        Resource resource = at.resource();
        Statement statement = statement(at);
        Reading reading = statement.reading();
        if (!reading.findings().isEmpty()
                && resource instanceof DomainResource domain
                && domain.hasModifierExtension()) {
            reading = Reading.fault(Reason.UNKNOWN_MODIFIER);
        }
        boolean result = resource instanceof Observation || resource instanceof DiagnosticReport;
        Origin origin = result && !reading.findings().isEmpty() ? origins.of(at) : Origin.UNKNOWN;
        if (reading.findings().stream()
                .anyMatch(found -> Finding.PSAS.contains(found.kind()) || found.kind() == Kind.VOLUME)) {
            // A PSA that is linked to a biopsy was not measured on its day.
            origin = new Origin(Origin.Tissue.UNKNOWN, statement.dated() == null ? origin.taken() : null, "");
        }
        Instant updated = resource.getMeta().getLastUpdated() == null
                ? null
                : resource.getMeta().getLastUpdated().toInstant();
        return new Entry(source(at, statement), status(at), updated, statement.dated(), origin, reading);
    }

    private Statement statement(Located at) {
        Resource resource = at.resource();
        if (resource instanceof Observation observation) {
            Span own = Span.of(observation.getEffective());
            return new Statement(results.read(observation), own == null ? dateOfReport(at) : own);
        } else if (resource instanceof DiagnosticReport report) {
            return new Statement(results.read(report), Span.of(report.getEffective()));
        } else if (resource instanceof Condition condition) {
            return new Statement(events.read(condition), diagnosed(condition));
        } else if (resource instanceof Procedure procedure) {
            return new Statement(events.read(procedure, at), Span.of(procedure.getPerformed()));
        } else if (resource instanceof MedicationRequest order) {
            return new Statement(events.medication(order.getMedication(), at), Span.of(order.getAuthoredOnElement()));
        } else if (resource instanceof MedicationStatement taken) {
            return new Statement(events.medication(taken.getMedication(), at), Span.of(taken.getEffective()));
        } else if (resource instanceof MedicationAdministration given) {
            return new Statement(events.medication(given.getMedication(), at), Span.of(given.getEffective()));
        } else if (resource instanceof Patient patient && patient.hasDeceased()) {
            boolean alive = patient.getDeceased() instanceof BooleanType dead && !Boolean.TRUE.equals(dead.getValue());
            return new Statement(alive ? Reading.NOTHING : Reading.of(Kind.DEATH), Span.of(patient.getDeceased()));
        }
        return new Statement(Reading.NOTHING, null);
    }

    /** Never recordedDate, which is when someone typed it in. */
    private static @Nullable Span diagnosed(Condition condition) {
        Span onset = Span.of(condition.getOnset());
        Span asserted = condition.getExtensionsByUrl(ASSERTED_DATE).stream()
                .findFirst()
                .map(extension -> Span.of(extension.getValue()))
                .orElse(null);
        return asserted == null || (onset != null && !asserted.oneDay() && asserted.contains(onset.first()))
                ? onset
                : asserted;
    }

    private @Nullable Span dateOfReport(Located result) {
        List<Span> dates = reports(result).stream()
                .map(report -> Span.of(report.getEffective()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return dates.size() == 1 ? dates.get(0) : null;
    }

    /** A result falls with its report, and does not rise with it. */
    private Status status(Located at) {
        List<DiagnosticReport> reports = reports(at);
        boolean fallen =
                !reports.isEmpty() && reports.stream().allMatch(report -> Statuses.of(report) == Status.WITHDRAWN);
        return at.deleted() || fallen ? Status.WITHDRAWN : Statuses.of(at.resource());
    }

    private List<DiagnosticReport> reports(Located result) {
        return origins.parents(result).stream()
                .map(Located::resource)
                .filter(DiagnosticReport.class::isInstance)
                .map(DiagnosticReport.class::cast)
                .toList();
    }

    private Source source(Located at, Statement statement) {
        String id = at.id() == null ? at.fullUrl() : at.id();
        if (at.container() != null) {
            id = at.container().id() == null ? null : at.container().id() + "#" + id;
        }
        String identifier = identifier(at.resource());
        return new Source(
                at.resource().fhirType(),
                at.server(),
                id == null ? Digest.of(statement + origins.of(at).sample() + identifier) : id,
                at.hasAssignedId(),
                identifier != null && identifierUses.getOrDefault(identifier, 0) == 1 ? identifier : null);
    }

    /** The results of one order often share its accession number, so the code is part of a result's identity. */
    private static @Nullable String identifier(Resource resource) {
        String code = resource instanceof Observation observation
                        && observation.getCode().hasCoding()
                ? observation.getCode().getCoding().get(0).getCode()
                : "";
        return Resources.identifiers(resource).stream()
                .findFirst()
                .map(identifier -> Digest.of(Resources.token(identifier) + "|" + code))
                .orElse(null);
    }
}
