package org.vigil.fhir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The latest version of every resource that Vigil has had a use for in one man. A biopsy is many resources, which may
 * come in many Bundles, so each Bundle is read together with all before it.
 *
 * @param dismissed the names of resources that a person has decided to leave out
 * @param setAside resources that could be new or could be versions of others, and so are neither used nor forgotten
 */
record Ledger(int format, List<Entry> entries, List<String> dismissed, Accepted accepted, List<Entry> setAside) {

    static final int FORMAT = 1;
    static final int MAX_ENTRIES = 5000;
    static final Ledger EMPTY = new Ledger(FORMAT, List.of(), List.of(), Accepted.EMPTY, List.of());

    Ledger {
        // A stored ledger may lack them.
        setAside = Objects.requireNonNullElse(setAside, List.of());
    }

    /** @param live whether the entries were just read from the EHR, and so cannot be out of date */
    Ledger absorb(List<Entry> incoming, boolean live, Account account) {
        Versions versions = new Versions(this, incoming, live, account);
        return new Ledger(FORMAT, versions.entries, dismissed, accepted, versions.setAside);
    }

    Ledger dismiss(Collection<String> names) {
        List<String> known = names.stream().filter(this::holds).toList();
        return new Ledger(
                FORMAT,
                entries,
                Stream.concat(dismissed.stream(), known.stream()).distinct().toList(),
                accepted,
                setAside);
    }

    Ledger accepting(Accepted chart) {
        return new Ledger(FORMAT, entries, dismissed, chart, setAside);
    }

    boolean holds(String name) {
        return all().anyMatch(entry -> entry.source().name().equals(name));
    }

    boolean knows(Entry entry) {
        return all().anyMatch(known -> known.source().sameAs(entry.source()));
    }

    /** The entries that count. Why the others do not is noted. */
    List<Entry> counting(Span lifetime, Account account) {
        List<Entry> counting = new ArrayList<>();
        for (Entry entry : entries) {
            Span span = entry.span();
            boolean mayHaveTreated = entry.status() == Entry.Status.UNKNOWN && entry.states(Finding.TREATMENTS);
            if (dismissed.contains(entry.source().name())) {
                account.note(entry, Reason.DISMISSED);
            } else if (entry.status() == Entry.Status.WITHDRAWN) {
                account.note(entry, Reason.WITHDRAWN);
            } else if (!entry.counts() && !mayHaveTreated) {
                account.note(entry, whyNotYet(entry));
            } else if (span != null && !entry.reading().findings().isEmpty() && !lifetime.overlaps(span)) {
                account.note(entry, Reason.IMPOSSIBLE_DATE);
            } else {
                entry.reading().faults().forEach(fault -> account.note(entry, fault));
                counting.add(mayHaveTreated ? entry.asPossibleTreatment() : entry);
            }
        }
        setAside.forEach(entry ->
                account.note(entry, dismissed.contains(entry.source().name()) ? Reason.DISMISSED : whySetAside(entry)));
        return counting;
    }

    private static Reason whyNotYet(Entry entry) {
        if (entry.states(Finding.GRADES)) {
            return Reason.PENDING_GRADE;
        }
        return entry.status() == Entry.Status.UNKNOWN && entry.bearsOnPrediction()
                ? Reason.UNKNOWN_STATUS
                : Reason.NOT_FINAL;
    }

    private static Reason whySetAside(Entry entry) {
        boolean mayReclassify =
                (entry.states(Finding.GRADES) && Grade.of(List.of(entry)).highest() >= 2)
                        || Grade.suggestedBy(List.of(entry)) >= 2;
        return mayReclassify || entry.states(Finding.TREATMENTS) ? Reason.SET_ASIDE : Reason.REUSED_ID;
    }

    private Stream<Entry> all() {
        return Stream.concat(entries.stream(), setAside.stream());
    }
}
