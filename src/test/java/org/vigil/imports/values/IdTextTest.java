package org.vigil.imports.values;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vigil.imports.sheets.Cell;

class IdTextTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"007|007", "=\"007\"|007", "'007|007", "'x|'x", "7.0|7.0", "1E5|1E5", "Ve\u0308|Vë"})
    void textStaysText(String cell, String id) {
        assertThat(IdText.read(Cell.of(cell), false)).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7|''|7",
                "7|General|7",
                "7|000|007",
                "1234|000|1234",
                "7|0.00|7",
                "1234|#,##0|1234",
                "42|000-000|000-042",
                "1234567|00\\-00|12345-67",
                "42|\"R0\"000|R0042"
            })
    void aNumberIsReadAsItsFormatShowsIt(String number, String format, String id) {
        assertThat(IdText.read(new Cell(Cell.Kind.NUMBER, number, format), false))
                .isEqualTo(id);
    }

    @Test
    void refusesAnIdThatASpreadsheetOrAnEncodingHasSpoilt() {
        assertThatThrownBy(() -> IdText.read(Cell.of("1.23457E+11"), false)).hasMessageContaining("rounded");
        assertThatThrownBy(() -> IdText.read(new Cell(Cell.Kind.NUMBER, "1234567890123450000", ""), false))
                .hasMessageContaining("rounded");
        assertThatThrownBy(() -> IdText.read(new Cell(Cell.Kind.NUMBER, "12.1", "0.00"), false))
                .hasMessageContaining("as text");
        assertThatThrownBy(() -> IdText.read(new Cell(Cell.Kind.NUMBER, "12", "[<100]000;0"), false))
                .hasMessageContaining("as text");
        assertThatThrownBy(() -> IdText.read(Cell.of("Ãîðó"), true)).hasMessageContaining("encoding");
    }

    @Property(tries = 3000, seed = "1")
    void anEscapedIdIsNoFormulaAndReadsBack(@ForAll("ids") String id) {
        Cell cell = Cell.of(IdText.escape(id));
        assertThat(cell.text()).doesNotMatch("[-=+@].*");
        assertThat(Words.isMissing(cell)).isFalse();
        assertThat(IdText.read(cell, false)).isEqualTo(id);
    }

    @Provide
    Arbitrary<String> ids() {
        return Arbitraries.strings().withChars("='\"-+@#.01ENA").ofMinLength(1).ofMaxLength(5);
    }
}
