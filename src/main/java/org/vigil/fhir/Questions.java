package org.vigil.fhir;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Origin.Tissue;
import org.vigil.fhir.Pathology.Question;
import org.vigil.patients.BiopsyInput;
import org.vigil.patients.PatientFields;
import org.vigil.patients.PatientFields.Operation;

/** The pathology that could not be used, and whether the record answers for it. */
record Questions(List<Question> questions, ResultMerge<BiopsyInput> biopsies, Account account) {

    /** Up to the day of diagnosis a grade is the diagnosis's, whatever tissue it came from. */
    @Nullable
    Fact<Integer> gradeAtDiagnosis(LocalDate diagnosis, @Nullable LocalDate surgery) {
        Stream<Fact<Integer>> placed = biopsies.accepted.stream()
                .filter(biopsy -> !Likeness.day(biopsy.value()).isAfter(diagnosis))
                .filter(biopsy -> isStored(biopsy.value()))
                .map(biopsy -> new Fact<>(BiopsyLikeness.lowest(biopsy.value()), biopsy.sources(), biopsy.amended()));
        Stream<Fact<Integer>> unplaced = questions.stream()
                .filter(question -> !diagnosis.equals(surgery) && isDiagnostic(question, diagnosis))
                .map(question -> Fact.of(question.grade().lowest(), question.entries()));
        return Stream.concat(placed, unplaced)
                .filter(grade -> grade.value() > 0)
                .max(Comparator.comparing(Fact::value))
                .orElse(null);
    }

    void raise(PatientFields fields, LocalDate diagnosis, @Nullable LocalDate end) {
        for (Question question : questions) {
            Span span = question.entries().get(0).span();
            boolean afterTheEnd = end != null && span != null && span.first().isAfter(end);
            boolean beforeSurveillance = span != null
                    && !span.last().isAfter(diagnosis)
                    && (question.reason() == Reason.UNGRADED_BIOPSY || isDiagnostic(question, diagnosis));
            Operation surgery = fields.surgery();
            boolean moot = (surgery != null && mayRegrade(question, surgery))
                    ? Objects.requireNonNullElse(surgery.gradeGroup(), 0) >= 2
                    : (afterTheEnd || beforeSurveillance || answered(question, span));
            account.note(question.entries(), question.reason(), moot);
        }
        boolean graded = fields.diagnosisGradeGroup() != null
                || biopsies.merged.stream()
                        .anyMatch(biopsy -> BiopsyLikeness.lowest(biopsy) > 0
                                && !Likeness.day(biopsy).isAfter(diagnosis));
        if (!graded && fields.diagnosisDate() != null) {
            account.note(List.of(), Reason.GRADE_ASSUMED, false);
        }
    }

    /** The gland's grade is taken as the truth, so a late word on it matters although surveillance is over. */
    private static boolean mayRegrade(Question question, Operation surgery) {
        LocalDate day = surgery.date();
        return day != null
                && question.reason() == Reason.UNPLACED_GRADE
                && question.entries().stream().anyMatch(entry -> mayBeOfTheGland(entry, day));
    }

    private static boolean mayBeOfTheGland(Entry entry, LocalDate surgery) {
        Span span = entry.span();
        Tissue tissue = entry.origin().tissue();
        return tissue == Tissue.SURGERY
                ? span == null || !span.last().isBefore(surgery)
                : tissue != Tissue.BIOPSY && span != null && span.first().isAfter(surgery);
    }

    /** By a biopsy of that time that a person entered, or by any whose grade the question's could not exceed. */
    private boolean answered(Question question, @Nullable Span span) {
        if (span == null) {
            return false;
        }
        Span around = span.widened(Pathology.REPORT_DAYS, Pathology.REPORT_DAYS);
        int enough = question.reason() == Reason.UNGRADED_BIOPSY
                ? 0
                : question.grade().highest();
        return has(biopsies.unclaimed, around, question.grade().lowest()) || has(biopsies.merged, around, enough);
    }

    private static boolean has(List<BiopsyInput> biopsies, Span when, int leastGrade) {
        return biopsies.stream()
                .anyMatch(biopsy -> when.contains(Likeness.day(biopsy)) && BiopsyLikeness.lowest(biopsy) >= leastGrade);
    }

    private boolean isStored(BiopsyInput sent) {
        return biopsies.merged.stream().anyMatch(stored -> biopsies.likeness.agree(stored, sent));
    }

    private static boolean isDiagnostic(Question question, LocalDate diagnosis) {
        Span span = question.entries().get(0).span();
        return question.grade().usable() && span != null && !span.last().isAfter(diagnosis);
    }
}
