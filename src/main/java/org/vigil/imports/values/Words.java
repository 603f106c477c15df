package org.vigil.imports.values;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.vigil.imports.sheets.Cell;

/** Text as it is compared, whatever its case, width, accents and spacing. */
public final class Words {

    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "--",
            "---",
            ".",
            "?",
            "na",
            "n/a",
            "n.a.",
            "n.a",
            "#n/a",
            "#nv",
            "<na>",
            "nan",
            "nat",
            "null",
            "(null)",
            "\\n",
            "none",
            "nil",
            "nd",
            "n/d",
            "n.d.",
            "unk",
            "unknown",
            "missing",
            "(blank)",
            "not available",
            "not applicable",
            "not done",
            "not known",
            "not recorded",
            "not reported");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Words() {}

    /** Whether the cell is blank, or says "NA" or the like. */
    public static boolean isMissing(Cell cell) {
        String text = cell.text();
        return cell.kind() == Cell.Kind.TEXT
                && (text.isEmpty() || (!Character.isDigit(text.charAt(0)) && MISSING.contains(plain(text))));
    }

    /** In lower case with single spaces, and with ASCII in place of its look-alikes. */
    public static String plain(String text) {
        if (isOneAsciiWord(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        // Normalising alone would turn a footnote's raised 2 into a digit of the number before it.
        String marked = text.replaceAll("(?<=\\d)(?=\\p{No})", "^");
        String decomposed = Normalizer.normalize(marked, Normalizer.Form.NFKD);
        String bare = ACCENTS.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
        return SPACES.matcher(bare)
                .replaceAll(" ")
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace('μ', 'u')
                .replaceAll("[\\p{Pd}−]", "-");
    }

    /** Letters and digits alone, so that "Birth date", "birth_date" and "birthDate" are one. */
    public static String key(String text) {
        return PUNCTUATION
                .matcher(plain(text).replace("%", "percent").replace("#", "no"))
                .replaceAll("");
    }

    private static boolean isOneAsciiWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
