package org.vigil.ehr.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vigil.api.Problem;
import org.vigil.ehr.entry.Content;
import org.vigil.ehr.entry.Entry;
import org.vigil.ehr.entry.Entry.Status;
import org.vigil.ehr.entry.Note;
import org.vigil.ehr.entry.Reason;
import org.vigil.ehr.entry.Source;

/** Takes arriving entries into a ledger: each is new, a version of an earlier one, or set aside as unclear. */
final class Filing {

    final List<Entry> entries;
    final List<Entry> setAside;
    final List<Note> notes = new ArrayList<>();

    /** The entries of earlier arrivals that this one has not touched yet. */
    private final Set<Entry> untouched = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<String> names = new HashSet<>();
    private final boolean live;

    Filing(Ledger ledger, List<Entry> incoming, boolean live) {
        this.live = live;
        entries = new ArrayList<>(ledger.entries());
        setAside = new ArrayList<>(ledger.setAside());
        untouched.addAll(entries);
        names.addAll(ledger.decisions().dismissedNames());
        Stream.concat(entries.stream(), setAside.stream())
                .forEach(entry -> names.add(entry.source().name()));
        // Reports come last, so that the results that they list are there.
        incoming.stream().filter(entry -> entry.results().isEmpty()).forEach(this::take);
        incoming.stream().filter(entry -> !entry.results().isEmpty()).forEach(this::take);
        ReportedResults.withdrawFallen(entries);
        setAside.removeIf(this::addsNothing);
    }

    private boolean addsNothing(Entry waiting) {
        return waiting.status() != Status.WITHDRAWN
                && entries.stream().anyMatch(waiting::saysTheSameAs)
                && entries.stream().noneMatch(known -> ReusedIds.mayCorrectJar(waiting, known));
    }

    private void take(Entry entry) {
        boolean withdrawal = entry.status() == Status.WITHDRAWN;
        // A server's own Patient is whole: there, no word of a death means that he lives.
        if (entry.content().equals(Content.STUB) && !withdrawal && !(live && entry.describesPatient())) {
            return;
        }
        if (withdrawal
                && entry.matters()
                && setAside.removeIf(waiting -> waiting.status() != Status.WITHDRAWN && entry.saysTheSameAs(waiting))) {
            return;
        }
        List<Entry> matches = entries.stream()
                .filter(known -> known.source().sameAs(entry.source()))
                .toList();
        if (entry.source().id().equals(Source.ANY_ID)) {
            matches.forEach(known -> replace(known, entry));
        } else if (matches.isEmpty()) {
            takeUnknown(entry);
        } else {
            takeVersion(entry, likeliest(matches, entry));
        }
    }

    private void takeUnknown(Entry entry) {
        List<Entry> originals = live
                ? List.of()
                : RenumberedResults.of(
                        entry, entries.stream().filter(untouched::contains).toList());
        if (originals.isEmpty()) {
            Entry bound = bound(entry);
            if (bound.matters() || !bound.results().isEmpty()) {
                add(bound, entries);
            }
        } else if (RenumberedResults.areOneResult(originals)) {
            entries.removeAll(originals.subList(1, originals.size()));
            replace(originals.get(0), entry);
        } else {
            putAside(entry);
        }
    }

    private void takeVersion(Entry entry, List<Entry> matches) {
        Entry earlier = matches.get(0);
        if (live) {
            replace(earlier, entry);
        } else if (matches.stream().allMatch(known -> ReusedIds.isAnotherJar(entry, known))) {
            add(bound(entry), entries);
        } else if (matches.stream().allMatch(known -> ReusedIds.suspected(entry, known))) {
            if (entry.bearsOnPrediction() && entry.status() != Status.WITHDRAWN) {
                putAside(entry);
            } else {
                notes.add(Note.of(entry, Reason.REUSED_ID));
            }
        } else if (matches.size() > 1
                && (entry.status() == Status.WITHDRAWN || matches.stream().anyMatch(Entry::bearsOnPrediction))) {
            putAside(entry);
        } else if (mayWithdrawOneSetAside(entry, earlier)) {
            putAside(entry);
        } else if (entry.olderThan(earlier)) {
            notes.add(Note.of(entry, Reason.OLDER_VERSION));
        } else {
            replace(earlier, entry);
        }
    }

    private boolean mayWithdrawOneSetAside(Entry entry, Entry earlier) {
        Source source = entry.source();
        return entry.status() == Status.WITHDRAWN
                && entry.dated() == null
                && source.server() == null
                && !source.sharesNumberWith(earlier.source())
                && setAside.stream()
                        .anyMatch(
                                waiting -> waiting.counts() && waiting.source().sameAs(source));
    }

    /** Several resources can have one id. Each sign narrows them down, unless it fits none. */
    private static List<Entry> likeliest(List<Entry> matches, Entry entry) {
        Source source = entry.source();
        List<Predicate<Entry>> signs = List.of(
                known -> known.source().id().equals(source.id()),
                known ->
                        source.server() != null && Objects.equals(known.source().server(), source.server()),
                known -> known.source().sharesNumberWith(source),
                known -> entry.dated() != null && Objects.equals(known.dated(), entry.dated()),
                // That a corrected jar now says the same as another does not make it that one.
                known -> (source.isFhir() || !entry.status().changesAnother())
                        && known.content().equals(entry.content()),
                known -> !source.isFhir() && !entry.status().changesAnother() && !known.counts());
        List<Entry> left = matches;
        for (Predicate<Entry> sign : signs) {
            List<Entry> fitting = left.stream().filter(sign).toList();
            left = fitting.isEmpty() ? left : fitting;
        }
        return left;
    }

    private void replace(Entry earlier, Entry entry) {
        Entry version = bound(entry.over(earlier));
        boolean sameName = version.source().name().equals(earlier.source().name());
        entries.set(entries.indexOf(earlier), sameName ? version : named(version));
    }

    private Entry bound(Entry entry) {
        if (entry.status() == Status.WITHDRAWN && ReportedResults.listsNamesakes(entry, entries)) {
            putAside(entry);
        }
        return ReportedResults.bind(entry, entries);
    }

    private void putAside(Entry entry) {
        boolean there = setAside.stream()
                .anyMatch(waiting -> waiting.saysTheSameAs(entry)
                        && (entry.matters() || waiting.source().sameAs(entry.source())));
        if (!there) {
            add(entry, setAside);
        }
    }

    private void add(Entry entry, List<Entry> list) {
        list.add(named(entry));
        if (entries.size() + setAside.size() > Ledger.MAX_ENTRIES) {
            throw Problem.unprocessable(
                    "too_many_resources",
                    "One patient can have %d results and events from an EHR. Check that the Bundle's subjects are right."
                            .formatted(Ledger.MAX_ENTRIES));
        }
    }

    /** A person dismisses a resource by its name, which must therefore never pass to another. */
    private Entry named(Entry entry) {
        Source source = entry.source();
        for (int place = 2; !names.add(source.name()); place++) {
            source = source.asNamesake(place);
        }
        return entry.from(source);
    }
}
