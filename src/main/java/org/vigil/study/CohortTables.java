package org.vigil.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.Exit;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.model.history.State;
import org.vigil.model.history.Surgery;
import org.vigil.model.simulation.SimulatedPatient;

/** Writes a simulated cohort as CSV files. */
final class CohortTables {
    private static final List<String> FILES = List.of("patients.csv", "psa.csv", "biopsies.csv", "true-state.csv");

    private CohortTables() {}

    static void write(Path folder, Stream<SimulatedPatient> cohort) throws IOException {
        List<Path> paths = FILES.stream().map(folder::resolve).toList();
        for (Path path : paths) {
            if (Files.exists(path)) {
                throw new IllegalArgumentException(path + " exists already. Name another folder, or remove the file.");
            }
        }
        Files.createDirectories(folder);
        try (CSVPrinter patients = open(
                        paths.get(0),
                        "patient_id",
                        "birth_date",
                        "diagnosis_date",
                        "diagnosis_grade_group",
                        "prostate_volume_cc",
                        "surgery_date",
                        "surgery_grade_group",
                        "exit_date",
                        "exit_reason");
                CSVPrinter psa = open(paths.get(1), "patient_id", "date", "psa_ng_ml");
                CSVPrinter biopsies =
                        open(paths.get(2), "patient_id", "date", "grade_group", "positive_cores", "max_core_percent");
                CSVPrinter states = open(paths.get(3), "patient_id", "aggressive")) {
            for (Iterator<SimulatedPatient> men = cohort.iterator(); men.hasNext(); ) {
                SimulatedPatient man = men.next();
                writePatient(patients, man.id(), man.history());
                for (Psa result : man.history().psa()) {
                    psa.printRecord(man.id(), result.date(), result.valueNgMl());
                }
                for (Biopsy biopsy : man.history().biopsies()) {
                    biopsies.printRecord(
                            man.id(),
                            biopsy.date(),
                            biopsy.gradeGroup(),
                            biopsy.positiveCores(),
                            biopsy.maxCorePercent());
                }
                states.printRecord(man.id(), man.state() == State.AGGRESSIVE ? 1 : 0);
            }
        }
    }

    private static void writePatient(CSVPrinter table, String id, History man) throws IOException {
        Surgery surgery = man.surgery();
        Exit exit = man.exit();
        table.printRecord(
                id,
                man.birthDate(),
                man.diagnosisDate(),
                man.diagnosisGradeGroup(),
                man.prostateVolumeCc(),
                surgery == null ? null : surgery.date(),
                surgery == null ? null : surgery.gradeGroup(),
                exit == null ? null : exit.date(),
                exit == null ? null : exit.reason().name().toLowerCase(Locale.ROOT));
    }

    private static CSVPrinter open(Path path, String... headers) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader(headers)
                .setRecordSeparator('\n')
                .get()
                .print(Files.newBufferedWriter(path));
    }
}
