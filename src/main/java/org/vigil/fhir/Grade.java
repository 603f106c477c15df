package org.vigil.fhir;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;
import org.vigil.patients.Gleason;

/** The grade groups that one day's pathology leaves possible, with the Gleason patterns where they are known. */
record Grade(
        int lowest,
        int highest,
        @Nullable Integer primary,
        @Nullable Integer secondary) {

    private static final Grade ANY = new Grade(0, 5, null, null);

    /** The highest grade among the cores. Statements about one core must agree; if not, any grade is possible. */
    static Grade of(Collection<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.states(Finding.GRADES))
                .collect(groupingBy(Grade::core))
                .values()
                .stream()
                .map(Grade::ofOneCore)
                .reduce(Grade::higher)
                .orElse(ANY);
    }

    /** The grade group that a biopsy's other results point to: at least 1 if any core is positive. */
    static int suggestedBy(Collection<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.reading().findings().stream())
                .mapToInt(finding -> switch (finding.kind()) {
                    case SUGGESTED_GRADE -> (int) finding.value();
                    case POSITIVE_CORES, CORE_PERCENT -> finding.value() > 0 ? 1 : 0;
                    default -> 0;
                })
                .max()
                .orElse(0);
    }

    boolean exact() {
        return lowest == highest;
    }

    /** A record can hold one grade group, or a Gleason sum of 7, which is grade group 2 or 3. */
    boolean usable() {
        return exact() || (lowest == 2 && highest == 3);
    }

    /** A resource that gives both patterns is a core of its own: they must not be paired with another's. */
    private static String core(Entry entry) {
        boolean pair = entry.states(Kind.PRIMARY_PATTERN) && entry.states(Kind.SECONDARY_PATTERN);
        return pair ? entry.source().name() : entry.origin().sample();
    }

    private static Grade ofOneCore(List<Entry> entries) {
        List<Grade> statements = new ArrayList<>();
        patterns(values(entries, Kind.PRIMARY_PATTERN), values(entries, Kind.SECONDARY_PATTERN))
                .ifPresent(statements::add);
        values(entries, Kind.GRADE_GROUP).stream()
                .max(Integer::compare)
                .ifPresent(group -> statements.add(new Grade(group, group, null, null)));
        values(entries, Kind.GLEASON_SUM).stream().max(Integer::compare).ifPresent(sum -> statements.add(ofSum(sum)));
        Grade agreed = statements.stream().reduce(ANY, Grade::within);
        if (agreed.lowest > agreed.highest) {
            return ANY;
        }
        // What could not be read may be of another core, and higher.
        return Entry.stating(entries, Kind.UNREADABLE_GRADE).isEmpty() ? agreed : agreed.higher(ANY);
    }

    static Grade ofSum(int sum) {
        return switch (sum) {
            case 6 -> new Grade(1, 1, null, null);
            case 7 -> new Grade(2, 3, null, null);
            case 8 -> new Grade(4, 4, null, null);
            default -> new Grade(5, 5, null, null);
        };
    }

    /** With several of each, it is not known which went together. A missing pattern may be any. */
    private static Optional<Grade> patterns(List<Integer> primaries, List<Integer> secondaries) {
        if (primaries.isEmpty() && secondaries.isEmpty()) {
            return Optional.empty();
        }
        int lowest = Math.max(
                Gleason.gradeGroup(last(primaries, 3), first(secondaries)),
                Gleason.gradeGroup(first(primaries), last(secondaries, 3)));
        int highest = Gleason.gradeGroup(last(primaries, 5), last(secondaries, 5));
        boolean paired =
                !primaries.isEmpty() && !secondaries.isEmpty() && (primaries.size() == 1 || secondaries.size() == 1);
        return Optional.of(
                new Grade(lowest, highest, paired ? last(primaries, 0) : null, paired ? last(secondaries, 0) : null));
    }

    private Grade within(Grade other) {
        Grade patterns = primary == null ? other : this;
        return new Grade(
                Math.max(lowest, other.lowest), Math.min(highest, other.highest), patterns.primary, patterns.secondary);
    }

    private Grade higher(Grade other) {
        int least = Math.max(lowest, other.lowest);
        int most = Math.max(highest, other.highest);
        return Stream.of(this, other)
                .filter(grade -> grade.primary != null && grade.lowest == most)
                .max(Comparator.comparing(Grade::toString))
                .orElse(new Grade(least, most, null, null));
    }

    private static List<Integer> values(List<Entry> entries, Kind kind) {
        return entries.stream()
                .flatMapToDouble(entry -> entry.values(kind))
                .mapToObj(value -> (int) value)
                .distinct()
                .sorted()
                .toList();
    }

    private static int first(List<Integer> patterns) {
        return patterns.isEmpty() ? 3 : patterns.get(0);
    }

    private static int last(List<Integer> patterns, int otherwise) {
        return patterns.isEmpty() ? otherwise : patterns.get(patterns.size() - 1);
    }
}
