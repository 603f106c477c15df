package org.vigil.imports.sheets;

import java.util.regex.Pattern;

/**
 * One cell, with what its file says about its type.
 *
 * @param format the number format of a workbook's number, and otherwise empty
 */
public record Cell(Kind kind, String text, String format) {

    public static final Cell BLANK = new Cell(Kind.TEXT, "", "");

    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("##+|#(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|WERT|BEZUG)!|#NAME\\?");

    public enum Kind {
        TEXT,
        /** A workbook's number, in plain digits with a decimal point. */
        NUMBER,
        /** A workbook's percentage, as it is shown: 35 for 0.35. */
        PERCENT,
        /** A workbook's date, in ISO form. */
        DATE,
        /** A spreadsheet's error value, or a formula that was never calculated. */
        ERROR
    }

    /** Text without the padding that exports leave around it. */
    public static Cell of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        if (start == end) {
            return BLANK;
        }
        String trimmed = text.substring(start, end);
        boolean error =
                trimmed.charAt(0) == '#' && SPREADSHEET_ERROR.matcher(trimmed).matches();
        return new Cell(error ? Kind.ERROR : Kind.TEXT, trimmed, "");
    }

    public boolean isBlank() {
        return kind == Kind.TEXT && text.isEmpty();
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
