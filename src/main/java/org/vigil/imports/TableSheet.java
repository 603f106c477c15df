package org.vigil.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.imports.columns.Columns;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.sheets.Sheet;

/**
 * A sheet whose table and columns are known.
 *
 * @param amongOthers whether a message has to say which sheet it is about
 */
record TableSheet(Sheet sheet, Columns columns, boolean amongOthers) {

    Table table() {
        return columns.table();
    }

    /** Blank if the sheet has no column for the field. */
    Cell cell(Row row, Field field) {
        return columns.has(field) ? row.cell(columns.position(field)) : Cell.BLANK;
    }

    List<Field> dateFields() {
        return columns.fields().stream().filter(Field::isDate).toList();
    }

    InputError at(int row, @Nullable Field field, String message) {
        Field shown = field == null ? null : columnOf(field);
        return inColumn(row, shown == null ? null : columns.label(columns.position(shown)), message);
    }

    InputError inColumn(int row, @Nullable String column, String message) {
        InputError error = InputError.inRow(row, column, message);
        return amongOthers ? error.inTable(sheet.name().isEmpty() ? table().label() : sheet.name()) : error;
    }

    /** The field of the column from which a stored value comes, if any: a grade group can come from a Gleason score. */
    @Nullable
    Field columnOf(Field stored) {
        if (columns.has(stored)) {
            return stored;
        }
        List<Field> sources = switch (stored) {
            case DIAGNOSIS_GRADE_GROUP -> List.of(Field.DIAGNOSIS_GLEASON);
            case SURGERY_GRADE_GROUP -> List.of(Field.SURGERY_GLEASON);
            case GRADE_GROUP, GRADE_GROUP_AT_LEAST, GLEASON_PRIMARY, GLEASON_SECONDARY ->
                List.of(Field.GLEASON, Field.GLEASON_PRIMARY, Field.GRADE_GROUP);
            case COMPARATOR -> List.of(Field.PSA_NG_ML);
            case TOTAL_CORES -> List.of(Field.POSITIVE_CORES);
            default -> List.of();
        };
        return sources.stream().filter(columns::has).findFirst().orElse(null);
    }
}
