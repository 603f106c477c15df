package org.vigil.imports;

import static org.vigil.patients.PatientLimits.MAX_RESULTS;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vigil.imports.ImportReport.Counts;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;

/**
 * Staged rows into the site, in the steps that V1__patients.sql asks of every writer: lock, take a version, write.
 * Planning changes only temporary tables, so a dry run is the same import without its last step.
 */
final class Merge {

    private static final int IDS_PER_BATCH = 20_000;

    private final Staging staging;
    private final boolean locking;
    private final PatientMerge patients;
    private final ResultMerge psa;
    private final ResultMerge biopsies;
    private boolean written;

    Merge(Staging staging, ImportOptions options) {
        this.staging = staging;
        locking = !options.dryRun();
        patients = new PatientMerge(staging);
        psa = new ResultMerge(Table.PSA, staging, options);
        biopsies = new ResultMerge(Table.BIOPSIES, staging, options);
    }

    /** The counts of each table, in their order. */
    List<Counts> plan(LocalDate today) {
        // From here on "known" stands for the patients, so that one who appears later is not changed without his lock.
        String known = """
                select id, %s from patients
                where id in (select patient_id from staged_patients union select patient_id from staged_psa
                             union select patient_id from staged_biopsies)
                order by id""".formatted(StoredFields.sqlColumns(Table.PATIENTS));
        staging.create("known", locking ? known + " for no key update" : known);
        List<Counts> counts = List.of(patients.plan(today), psa.plan(), biopsies.plan());
        refuseTooManyResults();
        return counts;
    }

    /** @param changed given the ids of the patients changed, in batches */
    void write(Consumer<List<String>> changed) {
        String planned = """
                select patient_id from planned_patients union select patient_id from planned_psa
                union select patient_id from planned_biopsies""";
        staging.create("changed", planned);
        if (staging.count("changed") == 0) {
            return;
        }
        long version = staging.number("insert into history_changes default values returning version");
        patients.write(version);
        psa.write(version);
        biopsies.write(version);
        String raise =
                "update patients set history_version = ? from changed where id = patient_id and history_version < ?";
        staging.update(raise, version, version);
        written = true;
        inBatches("select patient_id from changed order by patient_id", changed);
    }

    /** The stored patients of whom the report tells something, though nothing of theirs was written. */
    void listUnchanged(Consumer<List<String>> unchanged) {
        String stored = "select id from known join patients using (id)";
        inBatches(written ? stored + " except select patient_id from changed" : stored, unchanged);
    }

    private void inBatches(String ids, Consumer<List<String>> action) {
        List<String> batch = new ArrayList<>();
        staging.forEach(ids, row -> {
            if (batch.size() == IDS_PER_BATCH) {
                action.accept(List.copyOf(batch));
                batch.clear();
            }
            batch.add(row.getString(1));
        });
        action.accept(batch);
    }

    /** The error stands at the patient's last new row. */
    private void refuseTooManyResults() {
        String rows = """
                with added as (
                    select patient_id, count(*) as results, max(sheet::bigint << 32 | line) as place
                    from (select patient_id, sheet, line from planned_psa where corrects is null union all
                          select patient_id, sheet, line from planned_biopsies where corrects is null) p
                    group by patient_id)
                select (place >> 32)::int as sheet, (place & 2147483647)::int as line from added a
                where %s < results
                    + (select count(*) from psa_results r where r.patient_id = a.patient_id and removed_in is null)
                    + (select count(*) from biopsies r where r.patient_id = a.patient_id and removed_in is null)""".formatted(MAX_RESULTS);
        String message = "This patient would have more than " + MAX_RESULTS + " results. Check that they are all his.";
        staging.refuse(rows, Field.PATIENT_ID, message, null);
    }
}
