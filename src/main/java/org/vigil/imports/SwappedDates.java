package org.vigil.imports;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vigil.imports.columns.Field;
import org.vigil.imports.sheets.Cell;

/** Opening a day-first file where dates are month-first, Excel swaps the dates that it can and leaves the rest as text. */
final class SwappedDates {

    private static final int MONTHS = 12;

    private final Set<Field> withText = EnumSet.noneOf(Field.class);
    private final Set<Field> withSwappable = EnumSet.noneOf(Field.class);
    private final Set<Field> withLateDays = EnumSet.noneOf(Field.class);

    /** @param unorderedText whether the cell is text whose day and month could stand in either order */
    void add(Field column, Cell cell, boolean unorderedText) {
        if (unorderedText) {
            withText.add(column);
        } else if (cell.kind() == Cell.Kind.DATE && cell.text().length() == "2024-03-31".length()) {
            LocalDate date = LocalDate.parse(cell.text());
            if (date.getDayOfMonth() > MONTHS) {
                withLateDays.add(column);
            } else if (date.getDayOfMonth() != date.getMonthValue()) {
                withSwappable.add(column);
            }
        }
    }

    /**
     * Each column answers for itself, since it may have been pasted from another source. A short one can be swapped
     * whole, and then only the text in the others shows it.
     */
    List<Field> columns() {
        boolean wholeSheet = !withText.isEmpty() && withLateDays.isEmpty();
        return withSwappable.stream()
                .filter(column -> wholeSheet || (withText.contains(column) && !withLateDays.contains(column)))
                .toList();
    }
}
