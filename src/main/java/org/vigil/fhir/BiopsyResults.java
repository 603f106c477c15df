package org.vigil.fhir;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Type;
import org.vigil.fhir.Finding.Kind;
import org.vigil.patients.Gleason;

/** Reads a biopsy's overall result. No grade is taken from prose, but prose can show that the coded ones are not all. */
final class BiopsyResults {

    /** These match text from which spaces have been taken. */
    private static final Pattern HARMLESS =
            Pattern.compile("(?:(?:benign|normal)(?:prostate|prostatic)?(?:tissue|glands)?"
                    + "|(?:no|noevidenceof|negativefor)(?:cancer|malignancy|carcinoma|tumou?r))\\.?");

    private static final Pattern PATTERNS = Pattern.compile("([345])\\+([345])");
    private static final Pattern GROUP = Pattern.compile("(?:gg|gradegroup|isup(?:grade)?)[:=]?([1-5])");
    private static final Pattern SUM = Pattern.compile("gleason(?:score|sum|grade)?[:=]?(6|7|8|9|10)");

    private BiopsyResults() {}

    static Reading read(Type value, Codes codes) {
        String text = GradeValues.text(value);
        Reading coded = GradeValues.overall(value instanceof CodeableConcept answer ? codes.of(answer) : Set.of());
        Reading grade = coded.findings().isEmpty() ? GradeValues.spelledOut(text) : coded;
        boolean understood =
                !grade.findings().isEmpty() || HARMLESS.matcher(text).matches();
        int suggested = Math.max(highestMentioned(text), understood ? 0 : 1);
        return Reading.of(Kind.BIOPSY)
                .and(grade)
                .and(suggested == 0 ? Reading.NOTHING : Reading.of(Kind.SUGGESTED_GRADE, suggested));
    }

    private static int highestMentioned(String text) {
        IntStream patterns = PATTERNS.matcher(text)
                .results()
                .mapToInt(found ->
                        Gleason.gradeGroup(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))));
        IntStream groups = GROUP.matcher(text).results().mapToInt(found -> Integer.parseInt(found.group(1)));
        IntStream sums = SUM.matcher(text)
                .results()
                .mapToInt(found -> Grade.ofSum(Integer.parseInt(found.group(1))).lowest());
        return Stream.of(patterns, groups, sums)
                .mapToInt(grades -> grades.max().orElse(0))
                .max()
                .orElse(0);
    }
}
