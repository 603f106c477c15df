package org.vigil.imports.values;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The months' names, whole and short, in western European languages. No name means two months among them. */
final class MonthNames {

    static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl", "pt");

    private static final Map<String, Integer> MONTHS = new HashMap<>(Map.of("sept", 9, "mrz", 3));

    static {
        for (String language : LANGUAGES) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                    MONTHS.put(
                            Words.key(month.getDisplayName(style, Locale.forLanguageTag(language))), month.getValue());
                }
            }
        }
    }

    private MonthNames() {}

    static @Nullable Integer number(String name) {
        return MONTHS.get(name);
    }
}
