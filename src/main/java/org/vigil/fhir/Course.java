package org.vigil.fhir;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;
import org.vigil.model.history.Exit;
import org.vigil.patients.PatientFields.Departure;

/** When surveillance began and ended, according to the entries that count. */
record Course(List<Entry> entries, Account account) {

    private static final Set<Kind> ENDS = Set.of(Kind.RADICAL_PROSTATECTOMY, Kind.TREATMENT, Kind.DEATH);

    /** The earliest diagnosis, unless one with only a year or a month is earlier still. */
    @Nullable
    Fact<LocalDate> diagnosis() {
        List<Entry> all = Entry.stating(entries, Kind.DIAGNOSIS);
        all.stream().filter(entry -> !entry.hasDay()).forEach(entry -> account.note(entry, Reason.NO_DIAGNOSIS_DAY));
        List<Entry> dated = all.stream().filter(Entry::hasDay).toList();
        LocalDate first =
                dated.stream().map(Entry::day).min(LocalDate::compareTo).orElse(LocalDate.MIN);
        if (all.stream()
                .map(Entry::span)
                .anyMatch(span -> span != null && span.last().isBefore(first))) {
            account.note(dated, Reason.SUPERSEDED, false);
            return null;
        }
        return earliest(dated, Entry::day);
    }

    @Nullable
    Fact<LocalDate> surgery(LocalDate diagnosis) {
        return earliest(datedSince(diagnosis, Set.of(Kind.RADICAL_PROSTATECTOMY)), Entry::day);
    }

    @Nullable
    Fact<Departure> exit(LocalDate diagnosis) {
        return earliest(
                datedSince(diagnosis, Set.of(Kind.TREATMENT, Kind.DEATH)),
                entry -> new Departure(
                        entry.day(), entry.states(Kind.DEATH) ? Exit.Reason.DEATH : Exit.Reason.OTHER_TREATMENT));
    }

    /**
     * Notes whatever may have ended surveillance before the recorded end, and gives the first day on which it may have.
     * A PSA of 0.01 after that day must not pass for a sign of indolent cancer.
     */
    Optional<LocalDate> doubtfulFrom(LocalDate diagnosis, @Nullable LocalDate end) {
        LocalDate from = LocalDate.MAX;
        for (Entry entry : entries) {
            boolean possible = entry.states(Kind.POSSIBLE_TREATMENT);
            if (!possible && !entry.states(ENDS)) {
                continue;
            }
            Span span = entry.span();
            if (possible && span != null && span.last().isBefore(diagnosis)) {
                account.note(entry, Reason.BEFORE_DIAGNOSIS);
                continue;
            }
            boolean moot = end != null && (span == null || covers(end, span.last()));
            if (possible || !isDatedSince(entry, diagnosis)) {
                account.note(List.of(entry), possible ? Reason.POSSIBLE_TREATMENT : Reason.UNDATED_END, moot);
            } else if (!moot) {
                account.note(entry, Reason.UNRECORDED_END);
            }
            LocalDate start = span == null || span.first().isBefore(diagnosis) ? diagnosis : span.first();
            // A death casts no doubt on the results before it.
            if (!moot && !entry.states(Kind.DEATH) && start.isBefore(from)) {
                from = start;
            }
        }
        List<Entry> diagnoses = Entry.stating(entries, Kind.DIAGNOSIS);
        if (end == null && !diagnoses.isEmpty() && diagnoses.stream().allMatch(entry -> entry.states(Kind.REMISSION))) {
            account.note(diagnoses, Reason.REMISSION, false);
        }
        return from.equals(LocalDate.MAX) ? Optional.empty() : Optional.of(from);
    }

    /** Whether a recorded end stands for an event. Sources date one treatment by its order, its start or its report. */
    static boolean covers(LocalDate end, LocalDate event) {
        return !end.isAfter(event.plusDays(Pathology.REPORT_DAYS));
    }

    /** The model takes the mean of a man's volumes. */
    @Nullable
    Fact<Double> volume(@Nullable LocalDate end) {
        List<Entry> used = new ArrayList<>();
        for (Entry entry : Entry.stating(entries, Kind.VOLUME)) {
            Span span = entry.span();
            if (end != null && span != null && span.first().isAfter(end)) {
                account.note(entry, Reason.AFTER_SURVEILLANCE);
            } else {
                used.add(entry);
            }
        }
        OptionalDouble mean = used.stream()
                .flatMap(entry -> entry.values(Kind.VOLUME).mapToObj(cc -> new Volume(entry.span(), cc)))
                .distinct()
                .mapToDouble(Volume::cc)
                .sorted()
                .average();
        return mean.isEmpty() ? null : Fact.of(mean.getAsDouble(), used);
    }

    private record Volume(@Nullable Span span, double cc) {}

    private List<Entry> datedSince(LocalDate diagnosis, Set<Kind> kinds) {
        return Entry.stating(entries, kinds).stream()
                .filter(entry -> isDatedSince(entry, diagnosis))
                .toList();
    }

    private static boolean isDatedSince(Entry entry, LocalDate diagnosis) {
        return entry.hasDay() && !entry.day().isBefore(diagnosis);
    }

    private <T> @Nullable Fact<T> earliest(List<Entry> dated, Function<Entry, T> value) {
        Entry first = dated.stream().min(comparing(Entry::day)).orElse(null);
        if (first == null) {
            return null;
        }
        dated.stream()
                .filter(entry -> entry.day().isAfter(first.day()))
                .forEach(entry -> account.note(entry, Reason.SUPERSEDED));
        return Fact.of(
                value.apply(first),
                dated.stream().filter(entry -> entry.day().equals(first.day())).toList());
    }
}
