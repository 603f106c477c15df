package org.vigil.fhir;

import java.util.List;

/**
 * A value, and the resources that gave it.
 *
 * @param amended whether the value is a correction, which may replace one from elsewhere
 */
record Fact<T>(T value, List<Source> sources, boolean amended) {

    static <T> Fact<T> of(T value, List<Entry> entries) {
        return new Fact<>(
                value,
                entries.stream().map(Entry::source).toList(),
                entries.stream().anyMatch(entry -> entry.status() == Entry.Status.AMENDED));
    }

    /** An amended core count, or one amended core among others, does not make a correction of the grade. */
    Fact<T> amendedOnlyWith(List<Entry> deciding) {
        return new Fact<>(
                value,
                sources,
                !deciding.isEmpty() && deciding.stream().allMatch(entry -> entry.status() == Entry.Status.AMENDED));
    }

    boolean sharesSourceWith(Fact<?> other) {
        return sources.stream().anyMatch(source -> other.sources.stream().anyMatch(source::sameAs));
    }
}
