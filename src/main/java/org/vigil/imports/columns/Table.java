package org.vigil.imports.columns;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The three tables of a registry. */
public enum Table {
    PATIENTS,
    PSA,
    BIOPSIES;

    /** Its name in routes, reports and exported workbooks. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns that a file needs: one of each list. The first of a list is the usual one. */
    public List<List<Field>> required() {
        List<Field> id = List.of(Field.PATIENT_ID);
        List<Field> date = List.of(Field.DATE);
        return switch (this) {
            case PATIENTS ->
                List.of(id, headings().stream().skip(1).map(Heading::field).toList());
            case PSA -> List.of(id, date, List.of(Field.PSA_NG_ML));
            case BIOPSIES -> List.of(id, date, List.of(Field.GRADE_GROUP, Field.GLEASON, Field.GLEASON_PRIMARY));
        };
    }

    boolean isCompleteWith(Set<Field> fields) {
        return required().stream().allMatch(choices -> choices.stream().anyMatch(fields::contains));
    }

    List<Heading> headings() {
        return switch (this) {
            case PATIENTS -> Headings.PATIENTS;
            case PSA -> Headings.PSA;
            case BIOPSIES -> Headings.BIOPSIES;
        };
    }
}
