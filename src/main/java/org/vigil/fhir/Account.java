package org.vigil.fhir;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What became of each resource, for the sender and for the clinician. */
final class Account {

    enum Change {
        ADDED,
        CORRECTED,
        RETRACTED,
        UNCHANGED;

        String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** @param value in words, which only a successful answer may show */
    record Use(List<Source> sources, String fact, String value, Change change) {}

    /** @param moot whether the record has since answered the question, or made it pointless */
    record Note(List<Source> sources, Reason reason, boolean moot) {

        Reason.Weight weight() {
            return moot ? Reason.Weight.NONE : reason.weight;
        }
    }

    final List<Use> uses = new ArrayList<>();
    final List<Note> notes = new ArrayList<>();

    void use(Fact<?> fact, String name, Change change) {
        uses.add(new Use(fact.sources(), name, Wording.of(fact.value()), change));
    }

    void note(Fact<?> fact, Reason reason) {
        notes.add(new Note(fact.sources(), reason, false));
    }

    void note(Entry entry, Reason reason) {
        note(List.of(entry), reason, false);
    }

    void note(List<Entry> entries, Reason reason, boolean moot) {
        notes.add(new Note(entries.stream().map(Entry::source).toList(), reason, moot));
    }

    boolean changesAnything() {
        return uses.stream().anyMatch(use -> use.change() != Change.UNCHANGED);
    }

    /** The reasons that bear on a probability, the weightiest first. */
    List<Reason> doubts() {
        return notes.stream()
                .filter(note -> note.weight() != Reason.Weight.NONE)
                .map(Note::reason)
                .distinct()
                .sorted((one, other) -> other.weight.compareTo(one.weight))
                .toList();
    }
}
