package org.vigil.fhir;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.fhir.Finding.Kind;
import org.vigil.model.history.History;
import org.vigil.patients.BiopsyInput;
import org.vigil.patients.PatientFields;
import org.vigil.patients.PatientFields.Departure;
import org.vigil.patients.PatientFields.Operation;
import org.vigil.patients.PatientRecord;
import org.vigil.patients.PsaInput;

/**
 * A man's record as it would be with all that his ledger says. Working it out stores nothing.
 *
 * @param ledger with what the record accepted of it
 * @param faults why this cannot be stored; empty if it can
 */
record Merge(
        PatientFields fields,
        ResultMerge<PsaInput> psa,
        ResultMerge<BiopsyInput> biopsies,
        Ledger ledger,
        List<InputError> faults) {

    static final PatientRecord NEW =
            new PatientRecord(new PatientFields(null, null, null, null, null, null), List.of(), List.of());

    /** Stands in for a missing date, so that a refusal can still say what was usable. */
    private static final LocalDate LONG_AGO = LocalDate.of(1880, 1, 1);

    /** @param unseen withdrawn entries that Vigil meets for the first time: a file may have brought their results */
    static Merge of(
            PatientRecord record,
            @Nullable LocalDate born,
            Ledger ledger,
            List<Entry> unseen,
            LocalDate today,
            Account account) {
        PatientFields stored = record.fields();
        Accepted before = ledger.accepted();
        LocalDate birth = stored.birthDate() == null ? born : stored.birthDate();
        List<Entry> entries = ledger.counting(new Span(Objects.requireNonNullElse(birth, LONG_AGO), today), account);
        Course course = new Course(entries, account);

        Field<LocalDate> diagnosis = diagnosis(stored, ledger, course);
        LocalDate start = Objects.requireNonNullElse(diagnosis.value(), LONG_AGO);
        Operation operation = Objects.requireNonNullElse(stored.surgery(), new Operation(null, null));
        Field<LocalDate> surgery = Field.merge(
                "surgery", operation.date(), before.surgery(), course.surgery(start), Merge::dateConflict, account);
        Field<Departure> exit = Field.merge(
                "exit", stored.exit(), before.exit(), course.exit(start), (ours, theirs) -> Reason.KEPT, account);
        LocalDate end = end(surgery.value(), exit.value());
        LocalDate doubtful = course.doubtfulFrom(start, end).orElse(LocalDate.MAX);
        Field<Double> volume = Field.merge(
                "volume",
                stored.prostateVolumeCc(),
                before.volume(),
                course.volume(end),
                (ours, theirs) -> Reason.KEPT,
                account);

        List<Fact<PsaInput>> sentPsa = Psas.of(entries, today, account);
        ResultMerge<PsaInput> psa = new ResultMerge<>(
                new PsaLikeness(),
                record.psa(),
                joined(before.psa(), Psas.of(unseen, today, new Account())),
                sentPsa,
                result -> Likeness.day(result).isAfter(doubtful),
                account);
        Psas.noteDiffering(sentPsa, psa.merged, end, account);
        Pathology pathology = new Pathology(entries, surgery.value(), today, account);
        ResultMerge<BiopsyInput> biopsies = new ResultMerge<>(
                new BiopsyLikeness(today),
                record.biopsies(),
                joined(before.biopsies(), new Pathology(unseen, surgery.value(), today, new Account()).biopsies),
                pathology.biopsiesKeeping(before.biopsies()),
                result -> false,
                account);
        Field<Integer> surgeryGrade = Field.merge(
                "surgery_grade",
                operation.gradeGroup(),
                before.surgeryGrade(),
                pathology.surgeryGrade(),
                BiopsyLikeness::gradeConflict,
                account);
        Questions questions = new Questions(pathology.questions, biopsies, account);
        Field<Integer> diagnosisGrade = Field.merge(
                "diagnosis_grade",
                stored.diagnosisGradeGroup(),
                before.diagnosisGrade(),
                questions.gradeAtDiagnosis(start, surgery.value()),
                BiopsyLikeness::gradeConflict,
                account);

        PatientFields fields = new PatientFields(
                birth,
                diagnosis.value(),
                diagnosisGrade.value(),
                volume.value(),
                surgery.value() == null ? null : new Operation(surgery.value(), surgeryGrade.value()),
                exit.value());
        questions.raise(fields, start, end);
        Accepted accepted = new Accepted(
                diagnosis.accepted(),
                diagnosisGrade.accepted(),
                volume.accepted(),
                surgery.accepted(),
                surgeryGrade.accepted(),
                exit.accepted(),
                psa.accepted,
                biopsies.accepted);
        return new Merge(fields, psa, biopsies, ledger.accepting(accepted), faults(fields, record, today, account));
    }

    History history() {
        return fields.toHistory(
                psa.merged.stream().map(PsaInput::toPsa).toList(),
                biopsies.merged.stream().map(BiopsyInput::toBiopsy).toList());
    }

    /** Whether this ends surveillance where the stored record does not, or only later. */
    boolean endsBefore(PatientFields stored) {
        LocalDate end = end(fields);
        LocalDate recorded = end(stored);
        return end != null && (recorded == null || !Course.covers(recorded, end));
    }

    private static @Nullable LocalDate end(PatientFields fields) {
        Operation surgery = fields.surgery();
        return end(surgery == null ? null : surgery.date(), fields.exit());
    }

    private static @Nullable LocalDate end(@Nullable LocalDate surgery, @Nullable Departure exit) {
        return Stream.of(surgery, exit == null ? null : exit.date())
                .filter(Objects::nonNull)
                .min(LocalDate::compareTo)
                .orElse(null);
    }

    /** A record cannot be without a diagnosis, so a withdrawn one stays, with a warning. */
    private static Field<LocalDate> diagnosis(PatientFields stored, Ledger ledger, Course course) {
        Fact<LocalDate> sent = course.diagnosis();
        Fact<LocalDate> before = ledger.accepted().diagnosis();
        if (sent != null) {
            return Field.merge(
                    "diagnosis", stored.diagnosisDate(), before, sent, Merge::dateConflict, course.account());
        }
        List<Entry> withdrawn = Entry.stating(ledger.entries(), Kind.DIAGNOSIS).stream()
                .filter(entry -> entry.status() == Entry.Status.WITHDRAWN)
                .filter(entry -> !ledger.dismissed().contains(entry.source().name()))
                .toList();
        if (stored.diagnosisDate() != null
                && !withdrawn.isEmpty()
                && Entry.stating(course.entries(), Kind.DIAGNOSIS).isEmpty()) {
            course.account().note(withdrawn, Reason.DIAGNOSIS_WITHDRAWN, false);
        }
        return new Field<>(stored.diagnosisDate(), before);
    }

    private static Reason dateConflict(LocalDate stored, LocalDate sent) {
        return Math.abs(ChronoUnit.DAYS.between(stored, sent)) <= Pathology.REPORT_DAYS ? Reason.KEPT : Reason.CONFLICT;
    }

    private static List<InputError> faults(
            PatientFields fields, PatientRecord record, LocalDate today, Account account) {
        List<InputError> faults = new ArrayList<>();
        for (InputError fault : fields.problems(today)) {
            if (fields.birthDate() == null && "birthDate".equals(fault.field())) {
                faults.add(
                        InputError.inField("birthDate", "It is missing. Send a Patient with a birthDate to the day."));
            } else if (fields.diagnosisDate() == null && "diagnosisDate".equals(fault.field())) {
                faults.add(
                        InputError.inField(
                                "diagnosisDate",
                                "It is missing. Send a confirmed prostate cancer Condition with an onset or asserted date to the day."));
            } else {
                faults.add(fault);
            }
        }
        if (record.equals(NEW) && account.doubts().contains(Reason.UNDATED_END)) {
            faults.add(InputError.inField(
                    "exit.date", "It is missing. Without it he would pass for a man on surveillance."));
        }
        return faults;
    }

    private static <T> List<Fact<T>> joined(List<Fact<T>> before, List<Fact<T>> withdrawn) {
        return Stream.concat(before.stream(), withdrawn.stream()).toList();
    }
}
