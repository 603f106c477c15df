package org.vigil.imports;

import java.time.LocalDate;
import java.util.List;
import org.vigil.imports.columns.Field;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.values.DateReader;
import org.vigil.imports.values.NumberReader;

/** What only a sheet's columns as a whole can show. */
final class Survey {

    private static final int MONTHS = 12;

    private final TableSheet source;
    private final DateReader dates;
    private final NumberReader numbers;
    private final List<Field> dateFields;
    private final List<Field> quantities;
    private boolean textDates;
    private boolean swappableDates;
    private boolean lateDays;
    private boolean smallPercents;
    private boolean otherPercents;
    private int rows;
    private int hiddenRows;

    Survey(TableSheet source, DateReader dates, NumberReader numbers) {
        this.source = source;
        this.dates = dates;
        this.numbers = numbers;
        dateFields = source.dateFields();
        quantities = source.columns().fields().stream()
                .filter(field -> field.unit() != null)
                .toList();
    }

    void add(Row row) {
        for (Field field : dateFields) {
            Cell cell = source.cell(row, field);
            textDates |= dates.survey(cell, SheetReading.occasion(field));
            if (cell.kind() == Cell.Kind.DATE && cell.text().length() == "2024-03-31".length()) {
                LocalDate date = LocalDate.parse(cell.text());
                lateDays |= date.getDayOfMonth() > MONTHS;
                swappableDates |= date.getDayOfMonth() != date.getMonthValue();
            }
        }
        for (Field field : quantities) {
            numbers.survey(source.cell(row, field));
        }
        Cell percent = source.cell(row, Field.MAX_CORE_PERCENT);
        if (!percent.isBlank() && !percent.text().matches("[01]|\\D*")) {
            boolean small =
                    percent.kind() != Cell.Kind.PERCENT && percent.text().matches("0?[.,]\\d+");
            smallPercents |= small;
            otherPercents |= !small;
        }
        rows++;
        hiddenRows += row.hidden() ? 1 : 0;
    }

    void report(Findings findings) {
        int header = source.columns().header().number();
        // Opening a day-first file where dates are month-first, Excel swaps the dates that it can and leaves the rest.
        if (textDates && swappableDates && !lateDays) {
            findings.error(source.at(
                    header,
                    dateFields.get(0),
                    "Some dates are text, and the others all fall on days 1 to 12, which is what a spreadsheet leaves"
                            + " when it has swapped day and month. Import the original file, or write all dates as"
                            + " 2024-03-31."));
        }
        if (smallPercents && !otherPercents) {
            findings.warning(source.at(
                    header,
                    Field.MAX_CORE_PERCENT,
                    "No value is above 1, and they are read as percentages. If they are fractions, multiply by 100."));
        }
        if (rows == 0) {
            findings.warning(source.at(header, null, "There are no rows of data under this header."));
        }
        if (hiddenRows > 0) {
            findings.warning(
                    source.at(header, null, "The sheet hides " + hiddenRows + " of its rows. They are read too."));
        }
    }
}
