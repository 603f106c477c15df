package org.vigil.imports.sheets;

import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number counted from 1 with title, header and blank rows, as a spreadsheet shows it
 * @param hidden whether a workbook hides it, by a filter or by hand
 */
public record Row(int number, List<Cell> cells, boolean hidden) {

    /** The cell in a column counted from 0; blank beyond the row's end. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    /** The number of cells up to the last one that holds anything. */
    public int filledWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return filledWidth() == 0;
    }
}
