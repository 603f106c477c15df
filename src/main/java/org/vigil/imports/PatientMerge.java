package org.vigil.imports;

import static java.util.stream.Collectors.joining;
import static org.vigil.imports.columns.Table.PATIENTS;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.springframework.dao.DuplicateKeyException;
import org.vigil.api.InputError;
import org.vigil.api.Problem;
import org.vigil.imports.ImportReport.Counts;
import org.vigil.imports.columns.Field;
import org.vigil.model.history.Exit;
import org.vigil.patients.PatientFields;

/**
 * Staged patients against stored ones. A row replaces the fields for which its sheet has columns. Planning leaves
 * {@code planned_patients}, and brings {@code known} to what it will be.
 */
final class PatientMerge {

    private static final String COLUMNS = StoredFields.sqlColumns(PATIENTS);

    private final Staging staging;
    private final Findings findings;
    private final LocalDate today;

    PatientMerge(Staging staging, Findings findings, LocalDate today) {
        this.staging = staging;
        this.findings = findings;
        this.today = today;
    }

    Counts plan() {
        completeFromStored();
        applyRules();
        refuseDisagreeingRows();
        staging.create("planned_patients", """
                select distinct on (s.patient_id) s.*, k.id is null as is_new
                from staged_patients s left join known k on k.id = s.patient_id
                where s.sound and (k.id is null or %s)
                order by s.patient_id, s.sheet, s.line""".formatted(differ("s", "k")));
        refuseBirthAfterResults();
        warnOfUndoneChanges();
        warnOfAlteredIds();
        staging.sql().update("delete from known k using planned_patients p where p.patient_id = k.id");
        staging.sql().update("insert into known select patient_id, %s from planned_patients".formatted(COLUMNS));
        staging.analyze("known");
        int created = staging.count("planned_patients where is_new");
        int updated = staging.count("planned_patients where not is_new");
        return new Counts(
                PATIENTS, created, updated, staging.count("staged_patients where sound") - created - updated, 0);
    }

    void write(long version) {
        try {
            staging.sql().update("""
                    insert into patients (id, history_version, %1$s)
                    select patient_id, ?, %1$s from planned_patients where is_new order by patient_id""".formatted(COLUMNS), version);
        } catch (DuplicateKeyException race) {
            throw Problem.conflict(
                    "concurrent_change",
                    "One of these patients was created while the file was being read. Nothing was stored: send it again.");
        }
        // A foreign key's cached plan may date from when there were few patients, and scan them all for every row.
        staging.sql().execute("discard plans");
        staging.sql()
                .update("update patients p set %s from planned_patients s where s.patient_id = p.id and not s.is_new"
                        .formatted(StoredFields.each(PATIENTS, "# = s.#", ", ")));
        staging.sql()
                .update(
                        "insert into patient_revisions (patient_id, version, %1$s) select patient_id, ?, %1$s from planned_patients"
                                .formatted(COLUMNS),
                        version);
    }

    private void completeFromStored() {
        for (int sheet = 0; sheet < staging.sheets().size(); sheet++) {
            TableSheet source = staging.sheets().get(sheet).source();
            String absent = StoredFields.of(PATIENTS).stream()
                    .filter(field -> source.columnOf(field) == null)
                    .map(field -> "%1$s = k.%1$s".formatted(StoredFields.sqlColumn(field)))
                    .collect(joining(", "));
            if (source.table() == PATIENTS && !absent.isEmpty()) {
                staging.sql()
                        .update(
                                "update staged_patients s set " + absent
                                        + " from known k where k.id = s.patient_id and s.sheet = ?",
                                sheet);
            }
        }
    }

    private void applyRules() {
        LongStream.Builder rejected = LongStream.builder();
        staging.forEach(
                "select s.*, k.id is null as is_new from staged_patients s left join known k on k.id = s.patient_id where s.sound",
                row -> {
                    List<InputError> errors = errors(row);
                    errors.forEach(findings::error);
                    if (!errors.isEmpty()) {
                        rejected.add(row.getLong("sheet") << 32 | row.getLong("line"));
                    }
                });
        staging.sql()
                .update(
                        "update staged_patients set sound = false from unnest(?) place where place = sheet::bigint << 32 | line",
                        rejected.build().toArray());
    }

    private List<InputError> errors(ResultSet row) throws SQLException {
        TableSheet source = staging.source(row);
        int line = row.getInt("line");
        if (row.getBoolean("is_new")
                && !source.columns().fields().containsAll(List.of(Field.BIRTH_DATE, Field.DIAGNOSIS_DATE))) {
            return List.of(source.at(
                    line,
                    Field.PATIENT_ID,
                    "No patient has this id, and a new one needs the columns birth_date and diagnosis_date."));
        }
        return fields(row).problems(today).stream()
                .map(problem -> {
                    Field field = StoredFields.named(problem.field());
                    return field != null && source.columnOf(field) == null
                            ? source.inColumn(line, field.header(), problem.message() + " The file has no such column.")
                            : source.at(line, field, problem.message());
                })
                .toList();
    }

    private static PatientFields fields(ResultSet row) throws SQLException {
        LocalDate operated = row.getObject("surgery_date", LocalDate.class);
        Integer pathology = row.getObject("surgery_grade_group", Integer.class);
        LocalDate left = row.getObject("exit_date", LocalDate.class);
        String reason = row.getString("exit_reason");
        return new PatientFields(
                row.getObject("birth_date", LocalDate.class),
                row.getObject("diagnosis_date", LocalDate.class),
                row.getObject("diagnosis_grade_group", Integer.class),
                row.getObject("prostate_volume_cc", Double.class),
                operated == null && pathology == null ? null : new PatientFields.Operation(operated, pathology),
                left == null && reason == null
                        ? null
                        : new PatientFields.Departure(
                                left, reason == null ? null : Exit.Reason.valueOf(reason.toUpperCase(Locale.ROOT))));
    }

    private void refuseDisagreeingRows() {
        staging.forEach(
                """
                update staged_patients s set sound = false
                from (select distinct on (patient_id) * from staged_patients where sound order by patient_id, sheet, line) f
                where f.patient_id = s.patient_id and s.sound and %s
                returning s.sheet, s.line, f.line as first_line""".formatted(differ("s", "f")),
                row -> findings.error(staging.at(
                        row,
                        Field.PATIENT_ID,
                        "This patient is also in row " + row.getInt("first_line")
                                + ", with other values. Keep one row for him.")));
    }

    private void refuseBirthAfterResults() {
        staging.forEach(
                """
                delete from planned_patients p using known k
                where k.id = p.patient_id and p.birth_date > k.birth_date and p.birth_date > least(
                    (select min(date) from psa_results where patient_id = k.id and removed_in is null),
                    (select min(date) from biopsies where patient_id = k.id and removed_in is null))
                returning p.sheet, p.line""",
                row -> findings.error(staging.at(
                        row,
                        Field.BIRTH_DATE,
                        "He has a stored result from before this date. Correct the date, or that result first.")));
    }

    /** An old export would otherwise undo, without a word, what was entered or corrected after it was made. */
    private void warnOfUndoneChanges() {
        String undone = StoredFields.each(PATIENTS, """
                case when p.# is distinct from k.# and (p.# is null or exists (
                    select from patient_revisions r where r.patient_id = k.id and r.# = p.#)) then '#' end""", ", ");
        staging.forEach(
                """
                select p.sheet, p.line, undone from planned_patients p join known k on k.id = p.patient_id,
                unnest(array[%s]) undone where undone is not null""".formatted(undone),
                row -> findings.warning(staging.at(
                        row,
                        StoredFields.named(row.getString("undone")),
                        "This erases a stored value, or puts back one that had been changed. If the file is out of date,"
                                + " the patient's revisions show the value that it replaces.")));
    }

    /** A spreadsheet turns 007 into 7, and the same man would then count twice. */
    private void warnOfAlteredIds() {
        staging.forEach(
                """
                select sheet, line from planned_patients p where is_new and exists (
                    select from patients stored
                    where stored.birth_date = p.birth_date and ltrim(lower(stored.id), '0') = ltrim(lower(p.patient_id), '0'))""",
                row -> findings.warning(staging.at(
                        row,
                        Field.PATIENT_ID,
                        "This makes a new patient, though one is stored with the same birth date and an id that differs"
                                + " only in case or leading zeros. If they are one man, use the stored id.")));
    }

    private static String differ(String one, String other) {
        return "(%s) is distinct from (%s)"
                .formatted(
                        StoredFields.each(PATIENTS, one + ".#", ", "), StoredFields.each(PATIENTS, other + ".#", ", "));
    }
}
