package org.vigil.imports.sheets;

import java.util.Optional;
import java.util.stream.Stream;

/** A grid that can be read any number of times without being held in memory: a text file, or a workbook's sheet. */
public interface Sheet {

    /** How far down a header is looked for. */
    int TOP_ROWS = 100;

    /** Empty for a text file that was sent without a name. */
    String name();

    /** The rows from the top. Close the stream. */
    Stream<Row> rows();

    /** How the text was decoded and split; empty for a workbook's sheet. */
    Optional<TextFormat> textFormat();

    /** The date system that a workbook declares; empty for text. */
    Optional<DateSystem> dateSystem();

    boolean hidden();

    record TextFormat(Encoding encoding, char delimiter) {}
}
