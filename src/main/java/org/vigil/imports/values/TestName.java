package org.vigil.imports.values;

import java.util.regex.Pattern;

/** What the name or code of a laboratory test stands for. Only a listed name is total PSA. */
public enum TestName {
    TOTAL_PSA,
    /** Free PSA, a ratio, density, doubling time and the like. */
    OTHER_PSA,
    /** An order for both total and free PSA, which does not say which one a result is. */
    PANEL,
    /** It mentions PSA, and could be any of the above. */
    UNKNOWN_PSA,
    UNRELATED;

    /** The patterns recurse over a name's words, so a cell of free text is cut short. */
    private static final int LONGEST = 200;

    private static final String PSA = "(psa|prostat(e|ic)?spec(ific)?(antigen|ag)?|prostataspezifischesantigen"
            + "|prostaatspecifiekantigeen|antigen[eo]prostati(que|co)e?specifi(que|co))";
    private static final String QUALIFIER = "(totale?|tot|totaal|gesamt|serum|ser|plasma|plas|serpl|blood|in|or|by"
            + "|(ultra|super|high|highly)?sensitiv(e|ity)|(3rd|third)gen(eration)?|screen(ing)?|diagnostic|monitoring"
            + "|annual|postprostatectomy|quant(itative)?|levels?|values?|results?|test|concentration|ngml|ugl|mcgl"
            + "|massvolume|mcnc|(detectionlimit|dl)001|(immuno)?assay|ia|e?clia|cmia"
            + "|roche|elecsys|cobas|abbott|architect|alinity|beckman|access|hybritech|siemens|centaur|atellica)";

    private static final Pattern TOTAL = Pattern.compile(
            QUALIFIER + "*(s|t|hs|us)?" + PSA + "(t|us)?(" + QUALIFIER + "|t?psa)*|(loinc)?(28571|357418|831123)");
    private static final Pattern OTHER_CODES =
            Pattern.compile("(loinc)?(108860|192013|831131|128413|725762|336677|153239|153247|153254|191957|191973)");
    private static final Pattern MENTIONS_PSA = Pattern.compile("psa|prosta.*(spe[cz]|antig|ag$)|antig.*prosta");
    private static final Pattern OTHER = Pattern.compile("free|frei|libre|liber[oa]|livre|vrij|ratio(?!n)|quotient"
            + "|percent|densit|dichte|complex|bound|veloc|doubl|index|(pro|p2)psa|^s?(f|ft|c)psa|psa(f|ft|c|d|dt|v)$");
    private static final Pattern JOINED =
            Pattern.compile("\\b(and|und|et|y|with|w|incl)\\b|[&+]|reflex|rfx|panel|profil");

    public static TestName of(String text) {
        String name = text.substring(0, Math.min(text.length(), LONGEST));
        String key = Words.key(name);
        if (TOTAL.matcher(key).matches()) {
            return TOTAL_PSA;
        }
        if (!MENTIONS_PSA.matcher(key).find()) {
            return OTHER_CODES.matcher(key).matches() ? OTHER_PSA : UNRELATED;
        }
        if (!OTHER.matcher(key).find()) {
            return UNKNOWN_PSA;
        }
        return JOINED.matcher(Words.plain(name)).find() ? PANEL : OTHER_PSA;
    }
}
