package org.vigil.imports.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.imports.values.GradeReader.Scale;

class GradeReaderTest {

    /** By primary and secondary pattern from 3 to 5, from the 2014 ISUP consensus. */
    private static final int[][] GROUPS = {{1, 2, 4}, {3, 4, 5}, {4, 5, 5}};

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3+4|2",
                "4 + 3|3",
                "7 (3+4)|2",
                "3+4=7|2",
                "Gleason 6|1",
                "Gleason score: 9|5",
                "GS8|4",
                "GG2|2",
                "gg 3|3",
                "ISUP 4|4",
                "Grade Group II|2",
                "ISUP grade group 1|1",
                "Gleason 7 (4+3), GG3|3",
                "Gleason 7, ISUP 3|3",
                "6 (GG1)|1",
                "7a|2",
                "7b|3",
                "benign|0",
                "Negative|0",
                "no cancer|0",
                "HGPIN|0"
            })
    void aLabelledGradeReadsTheSameInEitherColumn(String text, int group) {
        for (Scale scale : Scale.values()) {
            assertThat(GradeReader.read(text, scale).group()).isEqualTo(group);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,GRADE_GROUP,0", "3,GRADE_GROUP,3", "2.0,GRADE_GROUP,2", "6,GLEASON,1", "8,GLEASON,4", "10,GLEASON,5"
    })
    void aBareNumberTakesItsColumnsScale(String text, Scale scale, int group) {
        assertThat(GradeReader.read(text, scale).group()).isEqualTo(group);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6|GRADE_GROUP|If this is a Gleason score", "3|GLEASON|may be a pattern", "0|GLEASON|may be a pattern",
                "Gleason 3|GRADE_GROUP|may be a pattern", "7|GLEASON|2 or 3", "Gleason 7|GRADE_GROUP|2 or 3",
                "8 (3+4)|GLEASON|do not agree", "9 (5+5)|GLEASON|do not agree", "3+4 GG3|GLEASON|do not agree",
                "2+3|GLEASON|from 3 to 5", "3+4+5|GLEASON|not one grade", "3+3, 3+4|GLEASON|not one grade",
                "GG1-2|GRADE_GROUP|not one grade", "GG1, GG2|GRADE_GROUP|not one grade",
                        "1.5|GRADE_GROUP|not one grade",
                "not benign|GLEASON|not one grade", "<7|GLEASON|not one grade", "positive|GRADE_GROUP|not one grade"
            })
    void refusesWhatIsNotOneGradeGroup(String text, Scale scale, String cause) {
        assertThatThrownBy(() -> GradeReader.read(text, scale).group())
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "1")
    void patternsAreKeptWithTheirGroup(
            @ForAll @IntRange(min = 3, max = 5) int primary,
            @ForAll @IntRange(min = 3, max = 5) int secondary,
            @ForAll("forms") String form,
            @ForAll Scale scale) {
        int group = GROUPS[primary - 3][secondary - 3];
        String text = form.replace("P", "" + primary)
                .replace("S", "" + secondary)
                .replace("T", "" + (primary + secondary))
                .replace("N", "" + group);
        assertThat(GradeReader.read(text, scale)).isEqualTo(new Grade(group, group, primary, secondary));
    }

    @Provide
    Arbitrary<String> forms() {
        return Arbitraries.of(
                "P+S", "T (P+S)", "T(P + S)", "P+S=T", "Gleason P+S", "gleason T (P+S); grade group N", "GGN (P+S)");
    }
}
