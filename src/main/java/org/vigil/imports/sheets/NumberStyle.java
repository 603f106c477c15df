package org.vigil.imports.sheets;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's number format says a number is. Dates and percentages are stored as plain numbers. */
enum NumberStyle {
    PLAIN,
    PERCENT,
    DATE,
    /** A month and a year. Excel stores "03/2020" as the first of March. */
    MONTH;

    /** Quoted text, colours and locales in brackets, and escaped, padding and fill characters. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general");

    static NumberStyle of(int id, String format) {
        // ECMA-376 part 1, 18.8.30: East Asian date formats, which a workbook uses without spelling them out.
        if (format.isEmpty() && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58))) {
            return DATE;
        }
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (codes.contains("y") && !codes.contains("d")) {
            return MONTH;
        }
        if (codes.chars().anyMatch(code -> "dmhs".indexOf(code) >= 0)) {
            return DATE;
        }
        return codes.contains("%") ? PERCENT : PLAIN;
    }
}
