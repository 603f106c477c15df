package org.vigil.fhir;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;

/**
 * All that Vigil takes from one version of one resource.
 *
 * @param results those that a report lists
 */
record Entry(
        Source source,
        Status status,
        @Nullable Instant updated,
        @Nullable Span dated,
        Origin origin,
        Reading reading,
        List<Source> results) {

    /** In the order in which a resource passes through them. */
    enum Status {
        PENDING,
        /** The sender does not know whether it took place, or does not say. */
        UNKNOWN,
        FINAL,
        AMENDED,
        WITHDRAWN
    }

    Entry {
        // A stored ledger may lack them.
        results = Objects.requireNonNullElse(results, List.of());
    }

    boolean counts() {
        return status == Status.FINAL || status == Status.AMENDED;
    }

    /** A result belongs to the day its sample was taken, whenever it was reported. */
    @Nullable
    Span span() {
        Span taken = origin.taken();
        return taken != null && (taken.oneDay() || dated == null) ? taken : dated;
    }

    boolean hasDay() {
        Span span = span();
        return span != null && span.oneDay();
    }

    LocalDate day() {
        return Objects.requireNonNull(span()).first();
    }

    boolean states(Kind kind) {
        return states(Set.of(kind));
    }

    boolean states(Set<Kind> kinds) {
        return reading.findings().stream().anyMatch(finding -> kinds.contains(finding.kind()));
    }

    DoubleStream values(Kind kind) {
        return reading.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .mapToDouble(Finding::value);
    }

    boolean matters() {
        return !reading.equals(Reading.NOTHING) && !reading.equals(Reading.STUB);
    }

    boolean bearsOnPrediction() {
        return !reading.findings().isEmpty()
                || reading.faults().stream().anyMatch(fault -> fault.weight != Reason.Weight.NONE);
    }

    boolean describesPatient() {
        return source.type().equals("Patient");
    }

    boolean saysTheSameAs(Entry other) {
        return source.type().equals(other.source.type())
                && Objects.equals(span(), other.span())
                && reading.equals(other.reading);
    }

    Entry from(Source other) {
        return new Entry(other, status, updated, dated, origin, reading, results);
    }

    Entry listing(List<Source> others) {
        return new Entry(source, status, updated, dated, origin, reading, others);
    }

    Entry withdrawn() {
        return new Entry(source, Status.WITHDRAWN, updated, dated, origin, reading, results);
    }

    Entry asPossibleTreatment() {
        return new Entry(source, status, updated, dated, origin, Reading.of(Kind.POSSIBLE_TREATMENT), results);
    }

    /** Without timestamps, an old copy shows by its status: final does not follow amended. */
    boolean olderThan(Entry other) {
        if (updated != null && other.updated != null && !updated.equals(other.updated)) {
            return updated.isBefore(other.updated);
        }
        return status.compareTo(other.status) < 0;
    }

    /** This version, with whatever it is silent about taken from the earlier one. */
    Entry over(Entry earlier) {
        boolean silent = status == Status.WITHDRAWN
                || (status != Status.AMENDED && reading.faults().stream().anyMatch(Reason.SILENCES::contains));
        boolean sameDate = dated == null || dated.equals(earlier.dated);
        Origin before = earlier.origin;
        return new Entry(
                source.over(earlier.source),
                status,
                updated,
                dated == null ? earlier.dated : dated,
                new Origin(
                        origin.tissue() == Origin.Tissue.UNKNOWN ? before.tissue() : origin.tissue(),
                        origin.taken() == null && sameDate ? before.taken() : origin.taken(),
                        origin.sample().isEmpty() ? before.sample() : origin.sample()),
                silent ? earlier.reading : matters() ? reading : Reading.NOTHING,
                results.isEmpty() ? earlier.results : results);
    }

    static List<Entry> stating(List<Entry> entries, Set<Kind> kinds) {
        return entries.stream().filter(entry -> entry.states(kinds)).toList();
    }

    static List<Entry> stating(List<Entry> entries, Kind kind) {
        return stating(entries, Set.of(kind));
    }
}
