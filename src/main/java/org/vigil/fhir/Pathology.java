package org.vigil.fhir;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;
import org.vigil.fhir.Origin.Tissue;
import org.vigil.patients.BiopsyInput;

/** Places each grade with a biopsy or with the surgery. One that cannot be placed becomes a question for a person. */
final class Pathology {

    /** How long after its biopsy or operation a report may be dated. */
    static final int REPORT_DAYS = 30;

    private static final Comparator<Entry> BY_DAY =
            Comparator.comparing(entry -> entry.hasDay() ? entry.day() : LocalDate.MAX);

    /** Entries that could not be used, with the grades that they leave possible. */
    record Question(Reason reason, List<Entry> entries, Grade grade) {}

    final List<Fact<BiopsyInput>> biopsies = new ArrayList<>();
    final List<Question> questions = new ArrayList<>();

    private final List<Entry> surgical = new ArrayList<>();
    private final NavigableSet<LocalDate> procedures = new TreeSet<>();
    private final NavigableSet<LocalDate> resultDays = new TreeSet<>();
    private final @Nullable LocalDate surgery;
    private final LocalDate today;
    private final Account account;

    Pathology(List<Entry> entries, @Nullable LocalDate surgery, LocalDate today, Account account) {
        this.surgery = surgery;
        this.today = today;
        this.account = account;
        entries.stream().filter(Entry::hasDay).forEach(this::noteBiopsyDay);
        NavigableMap<LocalDate, List<Entry>> days = new TreeMap<>();
        Map<Optional<Span>, List<Entry>> unplaced = new LinkedHashMap<>();
        for (Entry entry : entries.stream().sorted(BY_DAY).toList()) {
            boolean graded = entry.states(Finding.GRADES);
            if (!graded && !entry.states(Finding.CORES) && !entry.states(Kind.BIOPSY)) {
                continue;
            }
            Tissue tissue = entry.hasDay() ? tissue(entry) : Tissue.UNKNOWN;
            if (tissue == Tissue.BIOPSY) {
                days.computeIfAbsent(biopsyDay(entry.day(), days.navigableKeySet()), day -> new ArrayList<>())
                        .add(entry);
            } else if (graded && tissue == Tissue.SURGERY && followsSurgery(entry.day())) {
                surgical.add(entry);
            } else if (graded) {
                unplaced.computeIfAbsent(Optional.ofNullable(entry.span()), span -> new ArrayList<>())
                        .add(entry);
            } else if (entry.states(Kind.BIOPSY)) {
                boolean mayReclassify = Grade.suggestedBy(List.of(entry)) >= 2;
                ask(mayReclassify ? Reason.UNPLACED_GRADE : Reason.UNGRADED_BIOPSY, List.of(entry));
            } else {
                account.note(entry, Reason.NO_BIOPSY);
            }
        }
        days.forEach(this::biopsy);
        unplaced.values()
                .forEach(grades -> ask(
                        Grade.of(grades).highest() <= 1 ? Reason.UNPLACED_LOW_GRADE : Reason.UNPLACED_GRADE, grades));
    }

    /** A biopsy that was accepted stays while its grade is in question: new doubt is no retraction. */
    List<Fact<BiopsyInput>> biopsiesKeeping(List<Fact<BiopsyInput>> accepted) {
        Fact<String> inQuestion = Fact.of(
                "",
                questions.stream()
                        .filter(question -> question.reason() != Reason.UNGRADED_BIOPSY)
                        .flatMap(question -> question.entries().stream())
                        .toList());
        List<Fact<BiopsyInput>> all = new ArrayList<>(biopsies);
        accepted.stream()
                .filter(old ->
                        old.sharesSourceWith(inQuestion) && biopsies.stream().noneMatch(old::sharesSourceWith))
                .forEach(all::add);
        return all;
    }

    @Nullable
    Fact<Integer> surgeryGrade() {
        if (surgical.isEmpty()) {
            return null;
        }
        Grade grade = Grade.of(surgical);
        if (!grade.usable()) {
            account.note(surgical, Reason.UNCLEAR_GRADE, false);
            return null;
        }
        if (!grade.exact()) {
            account.note(surgical, Reason.GRADE_AT_LEAST, false);
        }
        return Fact.of(grade.lowest(), surgical);
    }

    private void noteBiopsyDay(Entry entry) {
        if (entry.states(Kind.BIOPSY) && entry.source().type().equals("Procedure")) {
            procedures.add(entry.day());
        } else if (entry.states(Kind.BIOPSY) || entry.states(Kind.POSITIVE_CORES) || entry.states(Kind.TOTAL_CORES)) {
            resultDays.add(entry.day());
        }
    }

    /** Without a sign of its own, a grade belongs to what was done on its very day, if that was one thing. */
    private Tissue tissue(Entry entry) {
        if (entry.origin().tissue() != Tissue.UNKNOWN) {
            return entry.origin().tissue();
        }
        if (entry.states(Kind.BIOPSY)) {
            return Tissue.BIOPSY;
        }
        boolean biopsied = procedures.contains(entry.day()) || resultDays.contains(entry.day());
        boolean operated = entry.day().equals(surgery);
        return biopsied == operated ? Tissue.UNKNOWN : biopsied ? Tissue.BIOPSY : Tissue.SURGERY;
    }

    /** A late report or addendum joins its biopsy. Otherwise it would pass for a further one. */
    private LocalDate biopsyDay(LocalDate reported, NavigableSet<LocalDate> known) {
        LocalDate last = procedures.contains(reported) ? null : known.floor(reported);
        return last != null && !reported.isAfter(last.plusDays(REPORT_DAYS)) ? last : reported;
    }

    private boolean followsSurgery(LocalDate day) {
        return surgery != null && Span.of(surgery).widened(0, REPORT_DAYS).contains(day);
    }

    private void biopsy(LocalDate day, List<Entry> entries) {
        List<Entry> grades = Entry.stating(entries, Finding.GRADES);
        Cores cores = Cores.of(entries);
        Grade grade = grades.isEmpty() && Integer.valueOf(0).equals(cores.positive())
                ? new Grade(0, 0, null, null)
                : Grade.of(grades);
        int suggested = Grade.suggestedBy(entries);
        if (grade.usable() ? suggested > grade.highest() : (grades.isEmpty() && suggested >= 2)) {
            // What is merely not known to be benign may be, so then any biopsy that a person enters answers it.
            Grade possible = new Grade(suggested >= 2 ? suggested : 0, 5, null, null);
            questions.add(new Question(Reason.UNCLEAR_GRADE, entries, possible));
            return;
        }
        if (!grade.usable()) {
            ask(grades.isEmpty() ? Reason.UNGRADED_BIOPSY : Reason.UNCLEAR_GRADE, grades.isEmpty() ? entries : grades);
            entries.stream()
                    .filter(entry -> !grades.isEmpty() && !grades.contains(entry))
                    .forEach(entry -> account.note(entry, Reason.NO_BIOPSY));
            return;
        }
        if (!input(day, grade, cores).problems(null, today).isEmpty()) {
            cores = new Cores(null, null, null);
        }
        List<Entry> used = new ArrayList<>();
        for (Entry entry : entries) {
            if (grades.contains(entry) || entry.states(Kind.BIOPSY) || cores.uses(entry)) {
                used.add(entry);
            } else {
                account.note(entry, Reason.AMBIGUOUS_CORES);
            }
        }
        if (!grade.exact()) {
            account.note(grades, Reason.GRADE_AT_LEAST, false);
        }
        biopsies.add(Fact.of(input(day, grade, cores).normalized(), used).amendedOnlyWith(grades));
    }

    private void ask(Reason reason, List<Entry> entries) {
        questions.add(new Question(reason, entries, Grade.of(entries)));
    }

    private static BiopsyInput input(LocalDate day, Grade grade, Cores cores) {
        return new BiopsyInput(
                day,
                grade.lowest(),
                grade.exact() ? null : true,
                grade.primary(),
                grade.secondary(),
                cores.positive(),
                cores.total(),
                cores.maxPercent(),
                null);
    }
}
