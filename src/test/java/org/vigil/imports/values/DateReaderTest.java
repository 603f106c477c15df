package org.vigil.imports.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vigil.imports.values.DateReader.Occasion.BIRTH;
import static org.vigil.imports.values.DateReader.Occasion.CARE;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.DateSystem;

class DateReaderTest {

    private static final LocalDate TODAY = LocalDate.of(2026, 6, 15);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2020-03-04",
                "2020-3-4",
                "2020/03/04",
                "2020.03.04",
                "20200304",
                "20200304235900",
                "2020-03-04 08:15",
                "2020-03-04T23:30:00-05:00",
                "2020-03-04T00:30:00.123+13:00",
                "2020-03-04T08:15:00Z",
                "2020-03-04 08:15:00 UTC",
                "4 Mar 2020",
                "04-MAR-20",
                "04MAR2020",
                "04MAR2020:08:15:00",
                "4th March 2020",
                "March 4, 2020",
                "Mar. 4, 2020",
                "Wednesday, March 4, 2020",
                "Mar 4 2020 8:15AM",
                "4. März 2020",
                "4 de marzo de 2020",
                "2020-Mar-04",
                "43894",
                "43894.75",
                "２０２０-０３-０４"
            })
    void readsEveryFormOfOneDay(String text) {
        assertThat(read(null, text)).containsExactly(LocalDate.of(2020, 3, 4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2021-02-29|no such date",
                "31/04/2020|no such date",
                "0000-00-00|no such date",
                "4 Foo 2020|no such date",
                "2020|no day",
                "1934|no day",
                "2020-03|no day",
                "03/2020|no day",
                "March 2020|no day",
                "Mar-20|not a date",
                "9999|not a date",
                "0|not a date",
                "040320|not a date",
                "04032020|not a date",
                "soon|not a date",
                "2020-03-04 or later|not a date",
                "03/04/2020|dateOrder",
                "25/03/21|day_first or year_first"
            })
    void refusesWhatIsNotOneCertainDay(String text, String cause) {
        assertThatThrownBy(() -> read(null, text))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLaterDateSettlesTheOrderOfEarlierOnes() {
        assertThat(read(null, "03/04/2020", "25/12/2020")).startsWith(LocalDate.of(2020, 4, 3));
        assertThat(read(null, "03/04/2020 8:15 PM", "12/25/2020")).startsWith(LocalDate.of(2020, 3, 4));
        assertThat(read(null, "03.04.05", "28.12.05")).startsWith(LocalDate.of(2005, 4, 3));
    }

    @Test
    void datesWithMonthNamesSayNothingOfTheOrderOfOthers() {
        assertThatThrownBy(() -> read(null, "25 Dec 2020", "03/04/2020")).hasMessageContaining("dateOrder");
    }

    @Test
    void aDateThatIsTheSameInEitherOrderNeedsNone() {
        assertThat(read(null, "05/05/2020")).containsExactly(LocalDate.of(2020, 5, 5));
    }

    @Test
    void refusesDatesInTwoOrders() {
        assertThatThrownBy(() -> read(null, "25/12/2020", "12/25/2020")).hasMessageContaining("earlier dates");
        assertThatThrownBy(() -> read(DateOrder.MONTH_FIRST, "25/12/2020")).hasMessageContaining("dateOrder asks");
    }

    @Test
    void aTwoDigitYearOfBirthMakesAnAdult() {
        DateReader reader = new DateReader(TODAY, DateOrder.DAY_FIRST);
        assertThat(reader.read(Cell.of("03/04/25"), BIRTH, DateSystem.FROM_1900))
                .hasYear(1925);
        assertThat(reader.read(Cell.of("03/04/25"), CARE, DateSystem.FROM_1900)).hasYear(2025);
        assertThat(reader.read(Cell.of("03/04/98"), CARE, DateSystem.FROM_1900)).hasYear(1998);
        assertThat(reader.read(Cell.of("03/04/27"), CARE, DateSystem.FROM_1900)).hasYear(2027);
        assertThat(reader.centuryRule()).get().asString().contains("1909 to 2008");
    }

    @Property(tries = 500, seed = "1")
    void aColumnIsReadRightOrRefused(
            @ForAll @Size(min = 1, max = 6) List<@From("days") LocalDate> days, @ForAll("numeric") String pattern) {
        String[] written = days.stream()
                .map(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format)
                .toArray(String[]::new);
        DateOrder order = switch (pattern.charAt(0)) {
            case 'd' -> DateOrder.DAY_FIRST;
            case 'M' -> DateOrder.MONTH_FIRST;
            default -> DateOrder.YEAR_FIRST;
        };
        assertThat(read(order, written)).isEqualTo(days);
        try {
            assertThat(read(null, written)).isEqualTo(days);
        } catch (Unreadable refusal) {
            assertThat(refusal.option()).isEqualTo("dateOrder");
            assertThat(pattern.contains("uuuu") && days.stream().anyMatch(day -> day.getDayOfMonth() > 12))
                    .isFalse();
        }
    }

    @Property(tries = 700, seed = "2")
    void monthNamesAreReadInEveryLanguage(@ForAll("days") LocalDate day, @ForAll("named") DateTimeFormatter format) {
        assertThat(read(null, format.format(day))).containsExactly(day);
    }

    @Property(tries = 200, seed = "3")
    void dayCountsFollowTheirSystem(@ForAll("days") LocalDate day) {
        // Excel shows 1 January 2000 for 36526 in one system, and for 35064 in the other.
        long since2000 = ChronoUnit.DAYS.between(LocalDate.of(2000, 1, 1), day);
        DateReader reader = new DateReader(TODAY, null);
        assertThat(reader.read(Cell.of("" + (36526 + since2000)), CARE, DateSystem.FROM_1900))
                .isEqualTo(day);
        assertThat(reader.read(Cell.of("" + (35064 + since2000)), CARE, DateSystem.FROM_1904))
                .isEqualTo(day);
    }

    @Property(tries = 2000, seed = "4")
    void anyTextIsReadOrRefused(@ForAll("noise") String text) {
        try {
            assertThat(read(null, text)).hasSize(1);
        } catch (Unreadable refusal) {
            assertThat(refusal.reason()).endsWith(".");
        }
    }

    @Provide
    Arbitrary<LocalDate> days() {
        return Arbitraries.integers()
                .between(0, 20_000)
                .withDistribution(RandomDistribution.uniform())
                .map(TODAY::minusDays);
    }

    @Provide
    Arbitrary<String> numeric() {
        return Arbitraries.of(
                "dd/MM/uuuu",
                "d.M.uuuu",
                "dd-MM-uu",
                "d/M/uu",
                "MM/dd/uuuu",
                "M/d/uuuu",
                "M/d/uu",
                "uu-MM-dd",
                "uu/M/d");
    }

    @Provide
    Arbitrary<DateTimeFormatter> named() {
        return Arbitraries.of(MonthNames.LANGUAGES)
                .flatMap(language -> Arbitraries.of("d MMMM uuuu", "dd-MMM-uu", "MMM d, uuuu")
                        .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language))));
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.strings().withChars("0011223399/-.: Tmar").ofMaxLength(12);
    }

    private static List<LocalDate> read(DateOrder order, String... column) {
        DateReader reader = new DateReader(TODAY, order);
        List<Cell> cells = List.of(column).stream().map(Cell::of).toList();
        cells.forEach(cell -> reader.survey(cell, CARE));
        return cells.stream()
                .map(cell -> reader.read(cell, CARE, DateSystem.FROM_1900))
                .toList();
    }
}
