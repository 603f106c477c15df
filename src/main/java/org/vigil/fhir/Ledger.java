package org.vigil.fhir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vigil.api.Problem;

/**
 * The latest version of every resource that Vigil has had a use for in one man. A biopsy is many resources, which may
 * come in many Bundles, so each Bundle is read together with all before it.
 *
 * @param dismissed the names of resources that a person has decided to leave out
 */
record Ledger(int format, List<Entry> entries, List<String> dismissed, Accepted accepted) {

    static final int FORMAT = 1;
    static final int MAX_ENTRIES = 5000;
    static final Ledger EMPTY = new Ledger(FORMAT, List.of(), List.of(), Accepted.EMPTY);

    /** @param live whether the entries were just read from the EHR, and so cannot be out of date */
    Ledger absorb(List<Entry> incoming, boolean live, Account account) {
        List<Entry> all = new ArrayList<>(entries);
        for (Entry entry : incoming) {
            int index = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).source().sameAs(entry.source()))
                    .findFirst()
                    .orElse(-1);
            if (index < 0) {
                add(entry, all);
            } else if (!live && entry.olderThan(all.get(index))) {
                account.note(entry, Reason.OLDER_VERSION);
            } else if (!live && entry.mayReuseIdOf(all.get(index))) {
                account.note(entry, Reason.REUSED_ID);
            } else {
                all.set(index, entry.over(all.get(index)));
            }
        }
        return new Ledger(FORMAT, all, dismissed, accepted);
    }

    Ledger dismiss(Collection<String> names) {
        List<String> known = names.stream().filter(this::holds).toList();
        return new Ledger(
                FORMAT,
                entries,
                Stream.concat(dismissed.stream(), known.stream()).distinct().toList(),
                accepted);
    }

    Ledger accepting(Accepted chart) {
        return new Ledger(FORMAT, entries, dismissed, chart);
    }

    boolean holds(String name) {
        return entries.stream().anyMatch(entry -> entry.source().name().equals(name));
    }

    boolean knows(Entry entry) {
        return entries.stream().anyMatch(known -> known.source().sameAs(entry.source()));
    }

    /** The entries that count. Why the others do not is noted. */
    List<Entry> counting(Span lifetime, Account account) {
        List<Entry> counting = new ArrayList<>();
        for (Entry entry : entries) {
            Span span = entry.span();
            if (dismissed.contains(entry.source().name())) {
                account.note(entry, Reason.DISMISSED);
            } else if (entry.status() == Entry.Status.WITHDRAWN) {
                account.note(entry, Reason.WITHDRAWN);
            } else if (!entry.counts()) {
                account.note(entry, entry.states(Finding.GRADES) ? Reason.PENDING_GRADE : Reason.NOT_FINAL);
            } else if (span != null && !entry.reading().findings().isEmpty() && !lifetime.overlaps(span)) {
                account.note(entry, Reason.IMPOSSIBLE_DATE);
            } else {
                entry.reading().faults().forEach(fault -> account.note(entry, fault));
                counting.add(entry);
            }
        }
        return counting;
    }

    private static void add(Entry entry, List<Entry> all) {
        if (entry.matters()) {
            all.add(entry);
        }
        if (all.size() > MAX_ENTRIES) {
            throw Problem.unprocessable(
                    "too_many_resources",
                    "One patient can have %d results and events from an EHR. Check that the Bundle's subjects are right."
                            .formatted(MAX_ENTRIES));
        }
    }
}
