package org.vigil.imports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.vigil.api.InputError;
import org.vigil.api.Problem;
import org.vigil.imports.columns.Header;
import org.vigil.imports.columns.Table;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.sheets.Sheet;
import org.vigil.imports.values.Words;

/** Decides which sheets of an upload are read, and as which tables. */
final class SheetFinder {

    private static final String NO_HEADER = "No header was found in the first " + Sheet.TOP_ROWS
            + " rows. It needs columns such as patient_id and date, separated by commas, semicolons or tabs. Name"
            + " other headers with column=FIELD:HEADER.";

    private final @Nullable Table wanted;
    private final ImportOptions options;
    private final Findings findings;
    private final List<TableSheet> found = new ArrayList<>();
    private final List<Table> unwanted = new ArrayList<>();

    /** @param wanted the route's table, or null for all */
    SheetFinder(@Nullable Table wanted, ImportOptions options, Findings findings) {
        this.wanted = wanted;
        this.options = options;
        this.findings = findings;
    }

    List<TableSheet> find(List<Sheet> sheets) {
        List<Sheet> chosen = chosen(sheets);
        chosen.forEach(sheet -> examine(sheet, chosen.size() > 1));
        if (found.isEmpty() && findings.errors().count() == 0) {
            throw unwanted.isEmpty() ? new Problem(HttpStatus.BAD_REQUEST, "no_header", NO_HEADER) : wrongRoute();
        }
        options.columns().named().forEach((header, field) -> {
            if (found.stream()
                    .noneMatch(sheet ->
                            sheet.columns().hasHeader(header) && sheet.columns().has(field))) {
                throw Problem.invalid(
                        "column",
                        "No table with the field " + field.header() + " has a column headed \"" + header + "\".");
            }
        });
        for (String header : options.columns().ignored()) {
            if (found.stream().noneMatch(sheet -> sheet.columns().hasHeader(header))) {
                throw Problem.invalid("ignoreColumn", "No column is headed \"" + header + "\".");
            }
        }
        return found;
    }

    private List<Sheet> chosen(List<Sheet> sheets) {
        List<String> names = sheets.stream().map(Sheet::name).toList();
        if (!names.containsAll(options.sheets())) {
            throw Problem.invalid("sheet", "There is no sheet of that name. A dry run without this option lists them.");
        }
        List<Sheet> chosen = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (options.sheets().isEmpty() ? !sheet.hidden() : options.sheets().contains(sheet.name())) {
                chosen.add(sheet);
            } else if (options.sheets().isEmpty()) {
                leaveOut(sheet, "it is hidden. To read it, list it with the others under the sheet option.");
            }
        }
        return chosen.stream()
                .filter(sheet -> sheets.size() == 1 || !isEmpty(sheet))
                .toList();
    }

    private void examine(Sheet sheet, boolean amongOthers) {
        Optional<Header> header = Header.find(sheet, options.columns());
        Set<Table> complete = header.map(Header::tables).orElse(Set.of());
        Table table = tableOf(sheet, complete, amongOthers);
        if (table == null && complete.size() > 1) {
            findings.error(about(
                    sheet,
                    "Its columns fit " + labels(complete.stream())
                            + " alike. Name the sheet after its table, or send it to that table's route."));
        } else if (table == null) {
            leaveOut(sheet, "its columns are not those of patients, psa or biopsies.");
        } else if (wanted != null && table != wanted) {
            unwanted.add(table);
            leaveOut(sheet, "it holds " + table.label() + ". POST /api/v1/imports/workbook takes all tables.");
        } else if (header.isPresent()) {
            found.add(new TableSheet(sheet, header.get().as(table), amongOthers || wanted == null));
        } else if (amongOthers) {
            findings.error(about(sheet, NO_HEADER + " Or choose the sheets to read with the sheet option."));
        }
    }

    /** The route speaks for a lone sheet and the name for one of several, unless the columns say otherwise. */
    private @Nullable Table tableOf(Sheet sheet, Set<Table> complete, boolean amongOthers) {
        Table expected = amongOthers || wanted == null ? namedBy(sheet) : wanted;
        if (expected != null && (complete.isEmpty() || complete.contains(expected))) {
            return expected;
        }
        boolean settled = complete.size() == 1 || (wanted != null && !complete.isEmpty() && !complete.contains(wanted));
        return settled ? complete.iterator().next() : null;
    }

    /** The last table that the name mentions, since "Patient PSA" holds PSA. */
    private static @Nullable Table namedBy(Sheet sheet) {
        String name = Words.key(sheet.name());
        return Arrays.stream(Table.values())
                .filter(table -> name.contains(table.label().replaceFirst("(ie)?s$", "")))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private Problem wrongRoute() {
        String routes = unwanted.stream()
                .distinct()
                .map(table -> "/api/v1/imports/" + table.label())
                .collect(joining(" and "));
        return new Problem(
                HttpStatus.BAD_REQUEST,
                "wrong_table",
                "The file holds " + labels(unwanted.stream().distinct()) + ". Send it to " + routes + ".");
    }

    private void leaveOut(Sheet sheet, String reason) {
        findings.warning(about(sheet, "This sheet is not read: " + reason));
    }

    private static InputError about(Sheet sheet, String message) {
        return new InputError(null, sheet.name().isEmpty() ? null : sheet.name(), null, null, message);
    }

    private static String labels(Stream<Table> tables) {
        return tables.map(Table::label).collect(joining(" and "));
    }

    private static boolean isEmpty(Sheet sheet) {
        try (Stream<Row> rows = sheet.rows()) {
            return rows.allMatch(Row::isBlank);
        }
    }
}
