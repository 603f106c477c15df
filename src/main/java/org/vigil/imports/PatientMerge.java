package org.vigil.imports;

import static java.util.stream.Collectors.joining;
import static org.vigil.imports.columns.Table.PATIENTS;

import java.time.LocalDate;
import org.springframework.dao.DuplicateKeyException;
import org.vigil.api.Problem;
import org.vigil.imports.ImportReport.Counts;
import org.vigil.imports.columns.Field;

/**
 * Staged patients against stored ones. A row replaces the fields for which its sheet has columns. Planning leaves
 * {@code planned_patients}, and brings {@code known} to what it will be.
 */
final class PatientMerge {

    private static final String COLUMNS = StoredFields.sqlColumns(PATIENTS);

    private final Staging staging;

    PatientMerge(Staging staging) {
        this.staging = staging;
    }

    Counts plan(LocalDate today) {
        completeFromStored();
        PatientChecks.apply(staging, today);
        refuseDisagreeingRows();
        String changes = """
                select distinct on (s.patient_id) s.*, k.id is null as is_new
                from staged_patients s left join known k on k.id = s.patient_id
                where s.sound and (k.id is null or %s)
                order by s.patient_id, s.sheet, s.line""".formatted(differ("s", "k"));
        staging.create("planned_patients", changes);
        refuseBirthAfterResults();
        warnOfUndoneChanges();
        warnOfAlteredIds();
        staging.update("delete from known k using planned_patients p where p.patient_id = k.id");
        staging.update("insert into known select patient_id, " + COLUMNS + " from planned_patients");
        staging.analyze("known");
        int created = staging.count("planned_patients where is_new");
        int updated = staging.count("planned_patients where not is_new");
        int unchanged = staging.count("staged_patients where sound") - created - updated;
        return new Counts(PATIENTS, created, updated, unchanged, 0);
    }

    void write(long version) {
        String create = """
                insert into patients (id, history_version, %1$s)
                select patient_id, ?, %1$s from planned_patients where is_new order by patient_id""".formatted(COLUMNS);
        String replace = "update patients p set %s from planned_patients s where s.patient_id = p.id and not s.is_new"
                .formatted(StoredFields.each(PATIENTS, "# = s.#", ", "));
        String revise = """
                insert into patient_revisions (patient_id, version, %1$s)
                select patient_id, ?, %1$s from planned_patients""".formatted(COLUMNS);
        try {
            staging.update(create, version);
        } catch (DuplicateKeyException race) {
            String detail = "One of these patients was created during the import. Nothing was stored: send it again.";
            throw Problem.conflict("concurrent_change", detail);
        }
        // A foreign key's cached plan may date from when there were few patients, and scan them all for every row.
        staging.update("discard plans");
        staging.update(replace);
        staging.update(revise, version);
    }

    private void completeFromStored() {
        for (int sheet = 0; sheet < staging.sheets().size(); sheet++) {
            TableSheet source = staging.sheets().get(sheet).source();
            String absent = StoredFields.of(PATIENTS).stream()
                    .filter(field -> source.columnOf(field) == null)
                    .map(field -> "%1$s = k.%1$s".formatted(StoredFields.sqlColumn(field)))
                    .collect(joining(", "));
            String complete = "update staged_patients s set %s from known k where k.id = s.patient_id and s.sheet = ?"
                    .formatted(absent);
            if (source.table() == PATIENTS && !absent.isEmpty()) {
                staging.update(complete, sheet);
            }
        }
    }

    private void refuseDisagreeingRows() {
        String rows = """
                update staged_patients s set sound = false from (
                    select distinct on (patient_id) * from staged_patients where sound order by patient_id, sheet, line
                ) first where first.patient_id = s.patient_id and s.sound and %s
                returning s.sheet, s.line, first.line as first_line""".formatted(differ("s", "first"));
        staging.forEach(rows, row -> {
            String message = "This patient is also in row %d, with other values. Keep one row for him."
                    .formatted(row.getInt("first_line"));
            staging.findings().error(staging.at(row, Field.PATIENT_ID, message));
        });
    }

    private void refuseBirthAfterResults() {
        String rows = """
                delete from planned_patients p using known k
                where k.id = p.patient_id and p.birth_date > k.birth_date and p.birth_date > least(
                    (select min(date) from psa_results where patient_id = k.id and removed_in is null),
                    (select min(date) from biopsies where patient_id = k.id and removed_in is null))
                returning p.sheet, p.line""";
        String message = "He has a stored result from before this date. Correct the date, or that result first.";
        staging.refuse(rows, Field.BIRTH_DATE, message, null);
    }

    /** An old export would otherwise undo, without a word, what was entered or corrected after it was made. */
    private void warnOfUndoneChanges() {
        String nameIfUndone = """
                case when p.# is distinct from k.# and (p.# is null or exists (
                    select from patient_revisions r where r.patient_id = k.id and r.# = p.#)) then '#' end""";
        String names = StoredFields.each(PATIENTS, nameIfUndone, ", ");
        String rows = """
                select p.sheet, p.line, undone from planned_patients p join known k on k.id = p.patient_id,
                unnest(array[%s]) undone where undone is not null""".formatted(names);
        String message = "This erases a stored value, or puts back one that had been changed. If the file is out of"
                + " date, the patient's revisions show the value that it replaces.";
        staging.forEach(rows, row -> {
            Field field = StoredFields.named(row.getString("undone"));
            staging.findings().warning(staging.at(row, field, message));
        });
    }

    /** A spreadsheet turns 007 into 7, and the same man would then count twice. */
    private void warnOfAlteredIds() {
        String rows = """
                select sheet, line from planned_patients p where is_new and exists (
                    select from patients stored where stored.birth_date = p.birth_date
                    and ltrim(lower(stored.id), '0') = ltrim(lower(p.patient_id), '0'))""";
        String message = "This makes a new patient, though one is stored with the same birth date and an id that"
                + " differs only in case or leading zeros. If they are one man, use the stored id.";
        staging.warn(rows, Field.PATIENT_ID, message);
    }

    private static String differ(String one, String other) {
        return "(" + StoredFields.each(PATIENTS, one + ".# is distinct from " + other + ".#", " or ") + ")";
    }
}
