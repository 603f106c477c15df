package org.vigil.imports;

import static java.util.stream.Collectors.joining;

import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;

/** SQL conditions on two results of one patient and day, given by their aliases. A biopsy may lack any detail. */
record ResultComparison(Table table) {

    private static final String SAME_DAY = "a.patient_id = b.patient_id and a.date = b.date";
    private static final String SAME_PSA =
            "a.value_ng_ml = b.value_ng_ml and a.comparator is not distinct from b.comparator";

    /** Whether one says all that the other does. */
    String covers(String one, String other) {
        String grade = """
                case when b.grade_group_at_least then a.grade_group in (2, 3)
                     else a.grade_group = b.grade_group and not a.grade_group_at_least end""";
        return condition(one, other, grade, "(b.# is null or a.# = b.#) is true");
    }

    /** Whether nothing that both say differs. */
    String agree(String one, String other) {
        String grade = """
                (a.grade_group = b.grade_group
                 or a.grade_group_at_least and b.grade_group = 3 or b.grade_group_at_least and a.grade_group = 3)""";
        return condition(one, other, grade, "(a.# = b.#) is not false");
    }

    private String condition(String one, String other, String grade, String detail) {
        String values = table == Table.PSA ? SAME_PSA : grade + " and " + eachDetail(detail);
        return ("(" + SAME_DAY + " and " + values + ")")
                .replaceAll("\\ba\\.", one + ".")
                .replaceAll("\\bb\\.", other + ".");
    }

    private String eachDetail(String template) {
        return StoredFields.of(table).stream()
                .dropWhile(field -> field != Field.GLEASON_PRIMARY)
                .map(field -> template.replace("#", StoredFields.sqlColumn(field)))
                .collect(joining(" and "));
    }
}
