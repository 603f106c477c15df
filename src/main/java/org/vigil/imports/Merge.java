package org.vigil.imports;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.vigil.imports.ImportReport.Counts;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;
import org.vigil.patients.PatientLimits;

/**
 * Staged rows into the site, in the steps that the patients migration asks of every writer: lock, take a version,
 * write. Planning changes only temporary tables, so a dry run is the same import without its last step.
 */
final class Merge {

    private static final int IDS_PER_BATCH = 20_000;

    private final Staging staging;
    private final ImportOptions options;
    private final Findings findings;
    private final PatientMerge patients;
    private final ResultMerge psa;
    private final ResultMerge biopsies;

    Merge(Staging staging, ImportOptions options, Findings findings, LocalDate today) {
        this.staging = staging;
        this.options = options;
        this.findings = findings;
        patients = new PatientMerge(staging, findings, today);
        psa = new ResultMerge(Table.PSA, staging, options, findings);
        biopsies = new ResultMerge(Table.BIOPSIES, staging, options, findings);
    }

    /** The counts of each table, in their order. */
    List<Counts> plan() {
        // From here on "known" stands for the patients, so that one who appears later is not changed without his lock.
        staging.create("known", """
                select id, %s from patients
                where id in (select patient_id from staged_patients union select patient_id from staged_psa
                             union select patient_id from staged_biopsies)
                order by id %s""".formatted(
                        StoredFields.sqlColumns(Table.PATIENTS), options.dryRun() ? "" : "for no key update"));
        List<Counts> counts = List.of(patients.plan(), psa.plan(), biopsies.plan());
        refuseTooManyResults();
        return counts;
    }

    /** @param changed given the ids of the patients changed, in batches */
    void write(Consumer<List<String>> changed) {
        staging.create("changed", """
                select patient_id from planned_patients union select patient_id from planned_psa
                union select patient_id from planned_biopsies""");
        if (staging.count("changed") == 0) {
            return;
        }
        long version = requireNonNull(staging.sql()
                .queryForObject("insert into history_changes default values returning version", Long.class));
        patients.write(version);
        psa.write(version);
        biopsies.write(version);
        staging.sql()
                .update(
                        "update patients set history_version = ? from changed where id = patient_id and history_version <> ?",
                        version,
                        version);
        List<String> batch = new ArrayList<>();
        staging.forEach("select patient_id from changed order by patient_id", row -> {
            if (batch.size() == IDS_PER_BATCH) {
                changed.accept(List.copyOf(batch));
                batch.clear();
            }
            batch.add(row.getString(1));
        });
        changed.accept(batch);
    }

    private void refuseTooManyResults() {
        staging.forEach(
                """
                with added as (
                    select patient_id, count(*) as results, max(sheet::bigint << 32 | line) as place
                    from (select patient_id, sheet, line from planned_psa where corrects is null
                          union all select patient_id, sheet, line from planned_biopsies where corrects is null) p
                    group by patient_id)
                select (place >> 32)::int as sheet, (place & 2147483647)::int as line from added a
                where %d < results
                    + (select count(*) from psa_results r where r.patient_id = a.patient_id and removed_in is null)
                    + (select count(*) from biopsies r where r.patient_id = a.patient_id and removed_in is null)""".formatted(PatientLimits.MAX_RESULTS),
                row -> findings.error(staging.at(
                        row,
                        Field.PATIENT_ID,
                        "This patient would have more than " + PatientLimits.MAX_RESULTS
                                + " results. Check that the column holds each patient's own id.")));
    }
}
