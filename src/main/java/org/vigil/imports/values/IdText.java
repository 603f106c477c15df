package org.vigil.imports.values;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.Encoding;

/** A patient's id in a cell. It is text: 007 is not 7. Reading undoes {@link #escape}. */
public final class IdText {

    private static final char ESCAPE = '\'';
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";

    /** What a spreadsheet leaves of a long number. */
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+|\\d[eE]\\+\\d+");

    /** How some exports keep a spreadsheet from dropping leading zeros. */
    private static final Pattern PROTECTED = Pattern.compile("=\"([^\"]+)\"|'(\\d+)");

    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}]{3}|[^\\p{ASCII}\\p{L}]");
    private static final Pattern DISPLAY_FORMAT = Pattern.compile("(?i)|general|@|[#,]*0(\\.0+)?([_;].*)?|#+|.*e\\+0+");
    private static final Pattern FORMAT_PART = Pattern.compile("\"([^\"]*)\"|\\\\(.)|([-/ ])|0");
    private static final int EXACT_DIGITS = 15;

    private IdText() {}

    /** With an apostrophe before it where a spreadsheet would run it, or {@link #read} would take it for no id. */
    public static String escape(String id) {
        return needsEscape(id) ? ESCAPE + id : id;
    }

    /** @param encodingGuessed whether letters beyond ASCII may have been decoded wrongly */
    public static String read(Cell cell, boolean encodingGuessed) {
        if (cell.kind() != Cell.Kind.TEXT) {
            return shown(cell);
        }
        String text = Normalizer.normalize(cell.text(), Normalizer.Form.NFC);
        if (text.indexOf(Encoding.UNDECODABLE) >= 0
                || (encodingGuessed && GARBLED.matcher(text).find())) {
            throw new Unreadable(
                    "This id has characters that are wrong in the encoding used. Save the file as UTF-8, or set"
                            + " encoding, as in encoding=windows-1251.",
                    "encoding");
        }
        char first = text.charAt(0);
        if (first == ESCAPE && text.length() > 1 && needsEscape(text.substring(1))) {
            return text.substring(1);
        }
        if (first == ESCAPE || first == '=') {
            Matcher guarded = PROTECTED.matcher(text);
            return guarded.matches() ? guarded.group(first == '=' ? 1 : 2) : text;
        }
        if (isRounded(text)) {
            throw rounded();
        }
        return text;
    }

    private static boolean needsEscape(String id) {
        Cell cell = Cell.of(id);
        return id.charAt(0) == ESCAPE
                || FORMULA_STARTS.indexOf(id.charAt(0)) >= 0
                || cell.kind() == Cell.Kind.ERROR
                || Words.isMissing(cell)
                || isRounded(id);
    }

    private static boolean isRounded(String text) {
        return text.indexOf('+') > 0 && ROUNDED.matcher(text).matches();
    }

    /** A workbook's number as its format shows it: 7 under the format 000 is the id 007. */
    private static String shown(Cell cell) {
        String digits = cell.text();
        if (cell.kind() != Cell.Kind.NUMBER || !digits.matches("-?\\d+")) {
            throw notText();
        }
        if (digits.length() > EXACT_DIGITS) {
            throw rounded();
        }
        if (DISPLAY_FORMAT.matcher(cell.format()).matches()) {
            return digits;
        }
        if (digits.startsWith("-")
                || !FORMAT_PART.matcher(cell.format()).replaceAll("").isEmpty()) {
            throw notText();
        }
        int places = (int) FORMAT_PART
                .matcher(cell.format())
                .results()
                .filter(part -> part.group().equals("0"))
                .count();
        if (places == 0) {
            throw notText();
        }
        String padded = "0".repeat(Math.max(0, places - digits.length())) + digits;
        StringBuilder id = new StringBuilder();
        int used = 0;
        for (Matcher part = FORMAT_PART.matcher(cell.format()); part.find(); ) {
            if (part.group().equals("0")) {
                // The first place takes any digits beyond the format's own.
                int end = padded.length() - --places;
                id.append(padded, used, end);
                used = end;
            } else {
                id.append(part.group(part.group(1) != null ? 1 : part.group(2) != null ? 2 : 3));
            }
        }
        return id.toString();
    }

    private static Unreadable notText() {
        return new Unreadable(
                "The workbook holds this id as a number that may not read as it is shown. Store it as text.");
    }

    private static Unreadable rounded() {
        return new Unreadable("A spreadsheet has rounded this id as a number. Export it again with the ids as text.");
    }
}
