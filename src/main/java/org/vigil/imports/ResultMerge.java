package org.vigil.imports;

import org.vigil.imports.ImportOptions.SameDay;
import org.vigil.imports.ImportReport.Counts;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;

/**
 * Staged PSA results or biopsies against stored ones. A file's rows carry no ids, so a patient's day is what ties them
 * together. Planning leaves {@code planned_psa} or {@code planned_biopsies}, in which {@code corrects} is the id of
 * the result that a row replaces.
 */
final class ResultMerge {

    private final Table table;
    private final Staging staging;
    private final ImportOptions options;
    private final Findings findings;

    ResultMerge(Table table, Staging staging, ImportOptions options, Findings findings) {
        this.table = table;
        this.staging = staging;
        this.options = options;
        this.findings = findings;
    }

    Counts plan() {
        refuseUnknownPatients();
        refuseResultsBeforeBirth();
        staging.create(sql("{planned}"), sql("""
                select distinct on (patient_id, {columns}) s.*, null::bigint as corrects from {staged} s
                where sound and not exists (select from {stored} r where r.removed_in is null and %s)
                order by patient_id, {columns}, sheet, line""", covers("r", "s")));
        int heldBack = options.restore() ? 0 : holdBackWithdrawn();
        int refused = options.sameDay() == SameDay.ADD ? 0 : settleSameDay();
        if (table == Table.PSA) {
            warnOfSecondValues();
        }
        int updated = staging.count(sql("{planned} where corrects is not null"));
        int created = staging.count(sql("{planned}")) - updated;
        int unchanged = staging.count(sql("{staged} where sound")) - created - updated - heldBack - refused;
        return new Counts(table, created, updated, unchanged, heldBack);
    }

    void write(long version) {
        staging.sql().update(sql("""
                update {stored} r set removed_in = ? from {planned} p
                where p.corrects is not null and r.patient_id = p.patient_id and r.id = p.corrects and r.removed_in is null"""), version);
        staging.sql().update(sql("""
                insert into {stored} (patient_id, id, added_in, {columns})
                select patient_id, coalesce(corrects, nextval('result_ids')), ?, {columns} from {planned}"""), version);
    }

    /** A patient whose own row in this import was refused is not held against each of his results as well. */
    private void refuseUnknownPatients() {
        staging.forEach(sql("""
                update {staged} s set sound = false where not exists (select from known k where k.id = s.patient_id)
                returning sheet, line, patient_id in (select patient_id from staged_patients) as refused"""), row -> {
            if (!row.getBoolean("refused")) {
                findings.error(
                        staging.at(
                                row,
                                Field.PATIENT_ID,
                                "No patient has this id. Import the patients first. An id is text, so its case and any leading zeros count."));
            }
        });
    }

    private void refuseResultsBeforeBirth() {
        staging.forEach(
                sql("""
                update {staged} s set sound = false from known k
                where k.id = s.patient_id and s.sound and s.date < k.birth_date returning sheet, line"""),
                row -> findings.error(staging.at(
                        row, Field.DATE, "This is before the patient's birth. Correct the date or the id.")));
    }

    /** A result that was only completed, so that a current one still says all that it said, was not withdrawn. */
    private int holdBackWithdrawn() {
        return staging.forEach(
                sql("""
                delete from {planned} p where exists (
                    select from {stored} r where r.removed_in is not null and %s
                    and not exists (select from {stored} c where c.removed_in is null and %s))
                returning sheet, line""", agree("r", "p"), covers("c", "r")),
                row -> findings.warning(staging.at(
                        row,
                        null,
                        "This result was retracted or corrected after it was stored, and is not stored again."
                                + " Set restore=true to bring it back.")));
    }

    /** Pairs each new row with the stored results of its day that the file does not repeat. */
    private int settleSameDay() {
        staging.create(sql("{planned}_rivals"), sql("""
                select p.sheet, p.line, r.id, count(*) over (partition by p.patient_id, p.date) = 1 as alone, %s as completes
                from {planned} p join {stored} r using (patient_id, date)
                where r.removed_in is null and not exists (select from {staged} s where s.sound and %s)""", covers("p", "r"), covers("r", "s")));
        staging.sql().update(sql("""
                update {planned} p set corrects = r.id from {planned}_rivals r
                where (r.sheet, r.line) = (p.sheet, p.line) and r.alone and (r.completes or ?)"""), options.sameDay() == SameDay.CORRECT);
        String message = options.sameDay() == null
                ? "He has another result stored for this day. Set sameDay=correct to replace it, or sameDay=add to keep both."
                : "He has several results on this day, so it is not clear which this corrects. Correct it in his record, or set sameDay=add.";
        return staging.forEach(sql("""
                delete from {planned} p using {planned}_rivals r
                where (r.sheet, r.line) = (p.sheet, p.line) and p.corrects is null returning p.sheet, p.line"""), row -> findings.error(staging.at(row, Field.DATE, message), "sameDay"));
    }

    private void warnOfSecondValues() {
        staging.forEach(
                sql("""
                select p.sheet, p.line from {planned} p
                join (select patient_id, date from {staged} where sound
                      group by patient_id, date having min(value_ng_ml) < max(value_ng_ml)) days using (patient_id, date)"""),
                row -> findings.warning(
                        staging.at(
                                row,
                                Field.PSA_NG_ML,
                                "The file has another value for this patient and day. Both count, so retract any that is not his total PSA.")));
    }

    /** Whether one result says all that another does. A biopsy's details can be left out. */
    private String covers(String one, String other) {
        return compare(one, other, "(b.# is null or a.# = b.#) is true", """
                case when b.grade_group_at_least then a.grade_group in (2, 3)
                     else a.grade_group = b.grade_group and not a.grade_group_at_least end""");
    }

    /** Whether nothing that two results both say differs. */
    private String agree(String one, String other) {
        return compare(one, other, "(a.# = b.#) is not false", """
                (a.grade_group = b.grade_group or a.grade_group_at_least and b.grade_group = 3
                                               or b.grade_group_at_least and a.grade_group = 3)""");
    }

    private String compare(String one, String other, String detail, String grade) {
        StringBuilder condition = new StringBuilder("a.patient_id = b.patient_id and a.date = b.date and ");
        if (table == Table.PSA) {
            condition.append("a.value_ng_ml = b.value_ng_ml and a.comparator is not distinct from b.comparator");
        } else {
            condition.append(grade);
            StoredFields.of(table).stream()
                    .dropWhile(field -> field != Field.GLEASON_PRIMARY)
                    .forEach(field ->
                            condition.append(" and ").append(detail.replace("#", StoredFields.sqlColumn(field))));
        }
        return "(" + condition.toString().replaceAll("\\ba\\.", one + ".").replaceAll("\\bb\\.", other + ".") + ")";
    }

    private String sql(String template, String... conditions) {
        return String.format(template, (Object[]) conditions)
                .replace("{staged}", Staging.name(table))
                .replace("{planned}", "planned_" + table.label())
                .replace("{stored}", StoredFields.sqlTable(table))
                .replace("{columns}", StoredFields.sqlColumns(table));
    }
}
