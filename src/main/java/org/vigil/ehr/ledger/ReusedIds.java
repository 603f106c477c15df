package org.vigil.ehr.ledger;

import java.util.List;
import java.util.Set;
import org.vigil.ehr.entry.Entry;
import org.vigil.ehr.entry.Entry.Status;
import org.vigil.ehr.entry.Finding;
import org.vigil.ehr.entry.Finding.Kind;
import org.vigil.ehr.entry.Source;
import org.vigil.ehr.entry.Span;

/** Senders that are not servers often number their resources from 1 in every Bundle, or give many one identifier. */
final class ReusedIds {

    private static final List<Set<Kind>> SUBJECTS = List.of(
            Finding.PSAS,
            Finding.GRADES,
            Set.of(Kind.POSITIVE_CORES),
            Set.of(Kind.TOTAL_CORES),
            Set.of(Kind.CORE_PERCENT),
            Set.of(Kind.VOLUME));

    private ReusedIds() {}

    /** Whether an entry that passes for a version of an earlier one may be another resource altogether. */
    static boolean suspected(Entry entry, Entry earlier) {
        if (entry.source().server() != null || entry.describesPatient() || !earlier.bearsOnPrediction()) {
            return false;
        }
        boolean amended = entry.status() == Status.AMENDED;
        boolean numberedAlike = entry.source().sharesNumberWith(earlier.source());
        if (ofAnotherSubject(entry, earlier)) {
            return !(amended && numberedAlike);
        }
        if (mayBeAnotherCore(entry, earlier)) {
            return true;
        }
        if (amended || numberedAlike || entry.updated() != null) {
            return false;
        }
        // What was only planned may well be done on another day.
        return (earlier.status() != Status.PENDING && ofAnotherDate(entry, earlier))
                || (entry.status() == Status.FINAL && !entry.matters());
    }

    /**
     * A laboratory may give every jar of a biopsy one order number. Only a correction says that it replaces a grade, so
     * two others that differ both count.
     */
    static boolean isAnotherJar(Entry entry, Entry earlier) {
        boolean bothFinal = entry.status() == Status.FINAL && earlier.status() == Status.FINAL;
        return !entry.source().isFhir()
                && !entry.status().changesAnother()
                && earlier.counts()
                && (bothFinal || !entry.olderThan(earlier))
                && entry.mayHoldGrade()
                && earlier.mayHoldGrade()
                && !entry.content().equals(earlier.content());
    }

    /** A correction that says the same as one jar may still be meant for another, whose grade it would change. */
    static boolean mayCorrectJar(Entry entry, Entry jar) {
        return !entry.source().isFhir()
                && entry.status() == Status.AMENDED
                && jar.source().sameAs(entry.source())
                && jar.counts()
                && jar.mayHoldGrade()
                && !entry.content().equals(jar.content());
    }

    private static boolean ofAnotherSubject(Entry entry, Entry earlier) {
        return SUBJECTS.stream().anyMatch(entry::states)
                && SUBJECTS.stream().anyMatch(earlier::states)
                && SUBJECTS.stream().noneMatch(subject -> entry.states(subject) && earlier.states(subject));
    }

    private static boolean mayBeAnotherCore(Entry entry, Entry earlier) {
        Source source = entry.source();
        Source before = earlier.source();
        if (entry.status() != Status.FINAL
                || !earlier.counts()
                || !entry.states(Finding.GRADES)
                || entry.content().equals(earlier.content())) {
            return false;
        }
        return (source.site() != null && before.site() != null)
                ? source.sitedApartFrom(before)
                : !source.id().equals(before.id());
    }

    private static boolean ofAnotherDate(Entry entry, Entry earlier) {
        Span dated = entry.dated();
        Span before = earlier.dated();
        return dated != null && before != null && !dated.overlaps(before);
    }
}
