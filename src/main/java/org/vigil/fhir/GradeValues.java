package org.vigil.fhir;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Quantity;
import org.hl7.fhir.r4.model.Type;
import org.vigil.fhir.Finding.Kind;

/** Reads the value of an Observation that is a grade: a coded answer, a number, or a short text. */
final class GradeValues {

    private static final Reading UNREADABLE = Reading.of(Kind.UNREADABLE_GRADE);

    /** These match text from which spaces have been taken. */
    private static final Pattern PATTERNS =
            Pattern.compile("(?:gleason(?:score)?)?(?:(\\d\\d?)[ab]?[(=])?([345])\\+([345])\\)?(?:=(\\d\\d?)[ab]?)?");

    private static final Pattern GROUP = Pattern.compile("(?:isup)?(?:gg|gradegroup|isup|grade)([1-5])");
    private static final Pattern SUM = Pattern.compile("gleason(?:score)?(6|7|8|9|10)");
    private static final Pattern NUMBER = Pattern.compile("(?:(?:gleason)?pattern)?(\\d\\d?)(?:\\.0+)?");
    private static final Set<String> BENIGN = Set.of("benign", "nocancer", "negative");

    private GradeValues() {}

    static Reading read(Kind question, Type value, Codes codes) {
        boolean pattern = question == Kind.PRIMARY_PATTERN || question == Kind.SECONDARY_PATTERN;
        if (value instanceof CodeableConcept concept) {
            Set<Meaning> answers = codes.of(concept);
            Reading coded = pattern ? patterns(question, answers) : overall(answers);
            if (!coded.findings().isEmpty()) {
                // "Gleason 7" as a code often comes with "3+4" as its text, which settles the grade group.
                Reading beside = pattern ? UNREADABLE : written(question, text(value));
                return contradictory(coded) ? UNREADABLE : beside.equals(UNREADABLE) ? coded : coded.and(beside);
            }
        }
        return pattern ? number(question, text(value), 3, 5) : written(question, text(value));
    }

    /** The answers that give a whole grade. They say what they are, so they need no question. */
    static Reading overall(Set<Meaning> answers) {
        Reading reading = Reading.NOTHING;
        for (Meaning answer : answers) {
            reading = reading.and(
                    switch (answer) {
                        case GRADE_GROUP_1, GRADE_GROUP_2, GRADE_GROUP_3, GRADE_GROUP_4, GRADE_GROUP_5 ->
                            Reading.of(Kind.GRADE_GROUP, answer.number());
                        case GLEASON_6, GLEASON_7, GLEASON_8, GLEASON_9, GLEASON_10 ->
                            Reading.of(Kind.GLEASON_SUM, answer.number());
                        case NO_CANCER -> Reading.of(Kind.GRADE_GROUP, 0);
                        default -> Reading.NOTHING;
                    });
        }
        return reading;
    }

    private static Reading patterns(Kind question, Set<Meaning> answers) {
        return answers.stream()
                .filter(Set.of(Meaning.PATTERN_3, Meaning.PATTERN_4, Meaning.PATTERN_5)::contains)
                .map(answer -> Reading.of(question, answer.number()))
                .reduce(Reading.NOTHING, Reading::and);
    }

    private static boolean contradictory(Reading coded) {
        return coded.findings().stream().map(Finding::kind).distinct().count()
                < coded.findings().size();
    }

    private static Reading written(Kind question, String text) {
        Reading spelledOut = spelledOut(text);
        if (!spelledOut.findings().isEmpty()) {
            return spelledOut;
        }
        return question == Kind.GLEASON_SUM ? number(question, text, 6, 10) : number(question, text, 1, 5);
    }

    /** A text that is a grade and nothing else, and that says what kind of grade. */
    static Reading spelledOut(String text) {
        Matcher patterns = PATTERNS.matcher(text);
        if (patterns.matches()) {
            int primary = Integer.parseInt(patterns.group(2));
            int secondary = Integer.parseInt(patterns.group(3));
            String sum = String.valueOf(primary + secondary);
            boolean addsUp = Objects.toString(patterns.group(1), sum).equals(sum)
                    && Objects.toString(patterns.group(4), sum).equals(sum);
            return addsUp
                    ? Reading.of(Kind.PRIMARY_PATTERN, primary).and(Reading.of(Kind.SECONDARY_PATTERN, secondary))
                    : UNREADABLE;
        }
        Matcher group = GROUP.matcher(text);
        if (group.matches()) {
            return Reading.of(Kind.GRADE_GROUP, Integer.parseInt(group.group(1)));
        }
        Matcher sum = SUM.matcher(text);
        if (sum.matches()) {
            return Reading.of(Kind.GLEASON_SUM, Integer.parseInt(sum.group(1)));
        }
        return BENIGN.contains(text) ? Reading.of(Kind.GRADE_GROUP, 0) : Reading.NOTHING;
    }

    private static Reading number(Kind question, String text, int least, int most) {
        Matcher digits = NUMBER.matcher(text);
        int number = digits.matches() ? Integer.parseInt(digits.group(1)) : -1;
        return number >= least && number <= most ? Reading.of(question, number) : UNREADABLE;
    }

    static String text(Type value) {
        String text = value.primitiveValue();
        if (value instanceof CodeableConcept concept) {
            text = concept.getText();
        } else if (value instanceof Quantity quantity && !quantity.hasComparator()) {
            text = quantity.getValueElement().getValueAsString();
        }
        return Objects.toString(text, "").replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    }
}
