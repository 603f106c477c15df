package org.vigil.imports;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.vigil.imports.columns.Field;
import org.vigil.imports.values.Terms;
import org.vigil.model.history.Exit;

/** Registries number alive and dead in both ways, so the rows that date a death show what a sheet's codes mean. */
final class VitalCodes {

    private static final int MOST_CODES = 100;

    private final Set<String> ofTheDead = new HashSet<>();

    /** For each code, the first row that is read as still on surveillance. */
    private final Map<String, Line> ofTheFollowed = new LinkedHashMap<>();

    /** @param patient a line of the patients table that has been read */
    void add(Line patient) {
        if (!patient.isSound()
                || patient.isSkipped()
                || patient.isMissing(Field.VITAL_STATUS)
                || Terms.vitalStatus(patient.cell(Field.VITAL_STATUS).text()).isPresent()
                || ofTheDead.size() + ofTheFollowed.size() >= MOST_CODES) {
            return;
        }
        String code = patient.key(Field.VITAL_STATUS);
        if (!patient.isMissing(Field.DEATH_DATE)
                || Exit.Reason.DEATH.name().equalsIgnoreCase(String.valueOf(patient.value(Field.EXIT_REASON)))) {
            ofTheDead.add(code);
        } else if (Ending.of(patient).isEmpty()) {
            ofTheFollowed.putIfAbsent(code, patient);
        }
    }

    void report() {
        if (ofTheDead.isEmpty()) {
            ofTheFollowed.values().stream()
                    .skip(1)
                    .findFirst()
                    .ifPresent(
                            line -> line.warn(
                                    Field.VITAL_STATUS,
                                    "The codes differ, but no row dates a death, so every man is taken to be alive. Give any death under death_date."));
        }
        ofTheFollowed.forEach((code, line) -> {
            if (ofTheDead.contains(code)) {
                line.fail(
                        Field.VITAL_STATUS,
                        "Other rows with this code date a death, and this one does not. Give the day under death_date, here and in any row like it.",
                        null);
            }
        });
    }
}
