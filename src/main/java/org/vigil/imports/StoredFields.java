package org.vigil.imports;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;
import org.vigil.imports.values.Words;

/** Where the fields of each table are stored. Exports write exactly these, after the patient's id. */
public final class StoredFields {

    private static final List<Field> PATIENTS = List.of(
            Field.BIRTH_DATE,
            Field.DIAGNOSIS_DATE,
            Field.DIAGNOSIS_GRADE_GROUP,
            Field.PROSTATE_VOLUME_CC,
            Field.SURGERY_DATE,
            Field.SURGERY_GRADE_GROUP,
            Field.EXIT_DATE,
            Field.EXIT_REASON);
    private static final List<Field> PSA = List.of(Field.DATE, Field.PSA_NG_ML, Field.COMPARATOR);
    private static final List<Field> BIOPSIES = List.of(
            Field.DATE,
            Field.GRADE_GROUP,
            Field.GRADE_GROUP_AT_LEAST,
            Field.GLEASON_PRIMARY,
            Field.GLEASON_SECONDARY,
            Field.POSITIVE_CORES,
            Field.TOTAL_CORES,
            Field.MAX_CORE_PERCENT,
            Field.PROSTATE_VOLUME_CC);

    private StoredFields() {}

    public static List<Field> of(Table table) {
        return switch (table) {
            case PATIENTS -> PATIENTS;
            case PSA -> PSA;
            case BIOPSIES -> BIOPSIES;
        };
    }

    public static String sqlTable(Table table) {
        return table == Table.PSA ? "psa_results" : table.label();
    }

    /** The SQL columns of {@link #of}, separated by commas. */
    public static String sqlColumns(Table table) {
        return each(table, "#", ", ");
    }

    /** A value as a file holds it. A number has no exponent, and all the digits needed to read it back exactly. */
    public static String text(Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : value.toString();
    }

    /** A piece of SQL for each column, whose name takes the place of #. */
    static String each(Table table, String template, String separator) {
        return of(table).stream()
                .map(field -> template.replace("#", sqlColumn(field)))
                .collect(joining(separator));
    }

    static String sqlColumn(Field field) {
        return field == Field.PSA_NG_ML ? "value_ng_ml" : field.header();
    }

    /** The field that the API calls {@code surgery.date} or {@code valueNgMl}. */
    static @Nullable Field named(@Nullable String apiField) {
        String key = apiField == null ? "" : Words.key(apiField);
        return Arrays.stream(Field.values())
                .filter(field -> sqlColumn(field).replace("_", "").equals(key))
                .findFirst()
                .orElse(null);
    }
}
