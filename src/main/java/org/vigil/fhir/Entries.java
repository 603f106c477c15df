package org.vigil.fhir;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Entry.Status;
import org.vigil.fhir.Finding.Kind;
import org.vigil.fhir.Located.Address;
import org.vigil.fhir.Source.Serial;

/** Turns each resource of a Bundle into an entry. */
final class Entries {

    private static final String ASSERTED_DATE = "http://hl7.org/fhir/StructureDefinition/condition-assertedDate";

    private record Statement(Reading reading, @Nullable Span dated) {}

    private final Resources resources;
    private final Results results;
    private final Events events;
    private final Origins origins;
    private final Map<String, Integer> identifierUses = new HashMap<>();

    Entries(Codes codes, Resources resources) {
        this.resources = resources;
        results = new Results(codes);
        events = new Events(codes, resources);
        origins = new Origins(codes, resources);
        resources.all().stream()
                .filter(located -> !located.deleted())
                .map(located -> identifier(located.resource()))
                .filter(Objects::nonNull)
                .forEach(identifier -> identifierUses.merge(identifier, 1, Integer::sum));
    }

    Entry of(Located at) {
        Resource resource = at.resource();
        Statement statement = statement(at);
        Reading reading =
                lacksItsCode(resource) && statement.reading().findings().isEmpty() ? Reading.STUB : statement.reading();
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
        return new Entry(source(at, statement), status(at), updated, statement.dated(), origin, reading, listedBy(at));
    }

    /** Not a report, which may be sent for its list of results alone. */
    private static boolean lacksItsCode(Resource resource) {
        return (resource instanceof Observation observation && !observation.hasCode())
                || (resource instanceof Condition condition && !condition.hasCode())
                || (resource instanceof Procedure procedure && !procedure.hasCode())
                || (resource instanceof MedicationRequest order && !order.hasMedication())
                || (resource instanceof MedicationStatement taken && !taken.hasMedication())
                || (resource instanceof MedicationAdministration given && !given.hasMedication());
    }

    /** A report's results and the members of its panels, whether or not they are in this Bundle. */
    private List<Source> listedBy(Located at) {
        if (!(at.resource() instanceof DiagnosticReport report)) {
            return List.of();
        }
        List<Source> listed = new ArrayList<>();
        for (Reference result : report.getResult()) {
            sourceOf(result, at).ifPresent(listed::add);
            Located found = resources.resolve(result, at).orElse(null);
            if (found != null && found.resource() instanceof Observation panel) {
                panel.getHasMember().forEach(member -> sourceOf(member, found).ifPresent(listed::add));
            }
        }
        return listed;
    }

    private Optional<Source> sourceOf(Reference result, Located from) {
        Optional<Located> found = resources.resolve(result, from);
        if (found.isPresent()) {
            return found.map(at -> source(at, statement(at)));
        }
        String url = Objects.toString(result.getReference(), "");
        Address address = Address.parse(url);
        String token = Resources.identifierIn(result);
        List<Serial> numbers = token == null ? List.of() : List.of(Serial.of(token));
        String id = address != null ? address.id() : url.startsWith("urn:") ? url : Source.ANY_ID;
        String server = address == null || address.server() == null ? from.server() : address.server();
        Source source = new Source("Observation", server, id, address != null, null, numbers, null, null);
        return id.equals(Source.ANY_ID) && token == null ? Optional.empty() : Optional.of(source);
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
        } else if (resource instanceof Patient patient) {
            return new Statement(death(patient), Span.of(patient.getDeceased()));
        }
        return new Statement(Reading.NOTHING, null);
    }

    private static Reading death(Patient patient) {
        if (patient.getDeceased() instanceof BooleanType dead) {
            return !dead.hasValue() ? Reading.STUB : dead.booleanValue() ? Reading.of(Kind.DEATH) : Reading.NOTHING;
        }
        return patient.hasDeceased() ? Reading.of(Kind.DEATH) : Reading.STUB;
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
        if (id == null && at.deleted()) {
            id = Source.ANY_ID;
        }
        String identifier = identifier(at.resource());
        // Who he is has been settled otherwise, and his numbers may change.
        List<Serial> numbers = at.resource() instanceof Patient
                ? List.of()
                : Resources.identifiers(at.resource()).stream()
                        .map(Resources::token)
                        .map(Serial::of)
                        .toList();
        return new Source(
                at.resource().fhirType(),
                at.server(),
                id == null ? Digest.of(statement + origins.of(at).sample() + identifier) : id,
                at.hasAssignedId(),
                identifier != null && identifierUses.getOrDefault(identifier, 0) == 1 ? identifier : null,
                numbers,
                origins.site(at),
                null);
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
