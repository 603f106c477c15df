package org.vigil.fhir;

import java.util.List;

/**
 * A value, and the resources that gave it.
 *
 * @param amended whether one of them is a correction
 */
record Fact<T>(T value, List<Source> sources, boolean amended) {

    static <T> Fact<T> of(T value, List<Entry> entries) {
        return new Fact<>(
                value,
                entries.stream().map(Entry::source).toList(),
                entries.stream().anyMatch(entry -> entry.status() == Entry.Status.AMENDED));
    }

    boolean sharesSourceWith(Fact<?> other) {
        return sources.stream().anyMatch(source -> other.sources.stream().anyMatch(source::sameAs));
    }
}
