package org.vigil.fhir;

import java.util.List;
import java.util.Set;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Type;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;

/** Reads what Observations and DiagnosticReports state. */
record Results(Codes codes) {

    Reading read(Observation observation) {
        Reading components = observation.getComponent().stream()
                .map(component -> read(component.getCode(), component.getValue()))
                .reduce(Reading.NOTHING, Reading::and);
        boolean onlyAPanel = !observation.hasValue() && !components.findings().isEmpty();
        return onlyAPanel
                ? components
                : read(observation.getCode(), observation.getValue()).and(components);
    }

    Reading read(DiagnosticReport report) {
        Set<Meaning> conclusions = codes.of(report.getConclusionCode());
        boolean aboutTheProstate = !codes.of(report.getCode()).isEmpty();
        if (!aboutTheProstate) {
            // "Biopsy result normal" could be said of any organ.
            conclusions.remove(Meaning.NO_CANCER);
        }
        Reading grade = GradeValues.overall(conclusions);
        return grade.findings().isEmpty() && aboutTheProstate ? Reading.fault(Reason.REPORT) : grade;
    }

    private Reading read(CodeableConcept code, @Nullable Type value) {
        Set<Meaning> meanings = codes.of(code);
        List<Meaning> questions =
                Meaning.OBSERVED.stream().filter(meanings::contains).toList();
        if (meanings.contains(Meaning.OTHER_PSA)) {
            return Reading.fault(questions.isEmpty() ? Reason.NOT_TOTAL_PSA : Reason.CONFLICTING_CODES);
        }
        if (questions.isEmpty()) {
            return Reading.NOTHING;
        }
        if (value == null || value.isEmpty()) {
            return Reading.fault(Reason.NO_VALUE);
        }
        // The numbers of a grade group and of a Gleason sum do not overlap, so either question will do.
        if (questions.equals(List.of(Meaning.GRADE_GROUP, Meaning.GLEASON_SUM))) {
            Reading group = GradeValues.read(Kind.GRADE_GROUP, value, codes);
            return group.equals(Reading.of(Kind.UNREADABLE_GRADE))
                    ? GradeValues.read(Kind.GLEASON_SUM, value, codes)
                    : group;
        }
        return questions.size() == 1 ? answer(questions.get(0), value) : Reading.fault(Reason.CONFLICTING_CODES);
    }

    private Reading answer(Meaning question, Type value) {
        return switch (question) {
            case TOTAL_PSA -> Measurements.psa(value);
            case VOLUME -> Measurements.volume(value);
            case CORE_PERCENT -> Measurements.percent(value);
            case POSITIVE_CORES -> Measurements.count(Kind.POSITIVE_CORES, value);
            case TOTAL_CORES -> Measurements.count(Kind.TOTAL_CORES, value);
            case GRADE_GROUP -> GradeValues.read(Kind.GRADE_GROUP, value, codes);
            case GLEASON_SUM -> GradeValues.read(Kind.GLEASON_SUM, value, codes);
            case PRIMARY_PATTERN -> GradeValues.read(Kind.PRIMARY_PATTERN, value, codes);
            case SECONDARY_PATTERN -> GradeValues.read(Kind.SECONDARY_PATTERN, value, codes);
            case BIOPSY_RESULT -> BiopsyResults.read(value, codes);
            default -> Reading.NOTHING;
        };
    }
}
