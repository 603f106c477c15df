package org.vigil.database;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The contents of a backup, which is a ZIP file of this manifest and of each table in the text format of COPY.
 *
 * @param format the version of that layout
 * @param schemaVersion the last migration that the database had
 * @param sequences the last value given out by each sequence that has been used
 */
record Manifest(int format, String schemaVersion, Instant createdAt, List<Table> tables, Map<String, Long> sequences) {

    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record Table(String name, List<String> columns, long rows) {

        String entry() {
            return "tables/" + name + ".tsv";
        }

        /** The table and its columns as a COPY statement names them. */
        String copyTarget() {
            return Catalog.quote(name)
                    + columns.stream().map(Catalog::quote).collect(Collectors.joining(", ", " (", ")"));
        }
    }

    long patients() {
        return tables.stream()
                .filter(table -> table.name().equals("patients"))
                .mapToLong(Table::rows)
                .sum();
    }
}
