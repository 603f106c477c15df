package org.vigil.imports.columns;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.sheets.Sheet;

/** The row that names a sheet's columns, under any title rows. */
public record Header(Row row, ColumnChoices choices) {

    private static final int FEWEST_KNOWN_COLUMNS = 2;

    /** Of the rows near the top, the first with the most known columns. */
    public static Optional<Header> find(Sheet sheet, ColumnChoices choices) {
        Header best = null;
        int bestScore = FEWEST_KNOWN_COLUMNS - 1;
        try (Stream<Row> rows = sheet.rows()) {
            for (var top = rows.limit(Sheet.TOP_ROWS).iterator(); top.hasNext(); ) {
                Header header = new Header(top.next(), choices);
                int score = header.knownColumns();
                if (score > bestScore) {
                    best = header;
                    bestScore = score;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    public int knownColumns() {
        return Arrays.stream(Table.values())
                .mapToInt(table -> as(table).fields().size())
                .max()
                .orElseThrow();
    }

    public Columns as(Table table) {
        return new Columns(table, row, choices);
    }

    /** The tables that have all the columns they need here. */
    public Set<Table> tables() {
        Set<Table> tables = EnumSet.allOf(Table.class);
        tables.removeIf(table -> !as(table).isComplete());
        // Results often come with a birth date, a grade or a volume, which does not make them a table of patients.
        if (tables.size() > 1 && !as(Table.PATIENTS).has(Field.DIAGNOSIS_DATE)) {
            tables.remove(Table.PATIENTS);
        }
        return tables;
    }
}
