package org.vigil.imports.sheets;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** CSV and its kin: text split by commas, semicolons, tabs or bars. */
record DelimitedText(String name, Path file, Encoding encoding, char delimiter) implements Sheet {

    private static final String DELIMITERS = ",;\t|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[\r\n]");
    static final Pattern DATE_LIKE = Pattern.compile("\\d[-/. ]\\w+[-/. ]\\d");
    private static final int MAX_ROW_CHARACTERS = 1 << 18;

    /** Takes the delimiter that a {@code sep=} line names, or else the one that gives the best header. */
    static DelimitedText of(String name, Path file, Encoding encoding, ToIntFunction<Row> headerScore)
            throws IOException {
        String top = top(file, encoding);
        Matcher declared = SEPARATOR_LINE.matcher(top);
        if (declared.lookingAt()) {
            return new DelimitedText(name, file, encoding, declared.group(1).charAt(0));
        }
        char best = DELIMITERS.charAt(0);
        int bestScore = 0;
        for (int i = 0; i < DELIMITERS.length(); i++) {
            char delimiter = DELIMITERS.charAt(i);
            try (CSVParser parser = format(delimiter).setLenientEof(true).get().parse(new StringReader(top))) {
                int score = parser.stream()
                        .limit(TOP_ROWS)
                        .mapToInt(line -> headerScore.applyAsInt(row(line)))
                        .max()
                        .orElse(0);
                if (score > bestScore) {
                    best = delimiter;
                    bestScore = score;
                }
            }
        }
        return new DelimitedText(name, file, encoding, best);
    }

    @Override
    public Stream<Row> rows() {
        try {
            RowLengthGuard text = new RowLengthGuard(encoding.open(file));
            CSVParser parser = format(delimiter).get().parse(text);
            return Streams.of(
                    parser.iterator(),
                    line -> {
                        text.endRow();
                        refuseSwallowedRows(line);
                        return row(line);
                    },
                    failure -> failure.getCause() instanceof CSVException ? openQuote(text.rows + 1) : failure,
                    parser);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<TextFormat> textFormat() {
        return Optional.of(new TextFormat(encoding, delimiter));
    }

    @Override
    public Optional<DateSystem> dateSystem() {
        return Optional.empty();
    }

    @Override
    public boolean hidden() {
        return false;
    }

    private static String top(Path file, Encoding encoding) throws IOException {
        try (BufferedReader text = encoding.open(file)) {
            char[] top = new char[1 << 16];
            return new String(top, 0, Math.max(0, text.read(top)));
        }
    }

    private static CSVFormat.Builder format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private static Row row(CSVRecord line) {
        List<Cell> cells = new ArrayList<>(line.size());
        for (String text : line.values()) {
            cells.add(Cell.of(text));
        }
        return new Row(Math.toIntExact(line.getRecordNumber()), cells, false);
    }

    /** Two stray quotation marks in one column make valid CSV in which the rows between them are one comment. */
    private void refuseSwallowedRows(CSVRecord line) {
        for (String text : line.values()) {
            if (line.size() > 1 && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0)) {
                long breaks =
                        (text + ".").lines().filter(part -> !part.isEmpty()).count() - 1;
                long delimiters = text.chars().filter(c -> c == delimiter).count();
                if (delimiters >= Math.max(1, breaks) * (line.size() - 1)
                        && DATE_LIKE.matcher(text).find()) {
                    throw openQuote(line.getRecordNumber());
                }
            }
        }
    }

    private static RuntimeException openQuote(long row) {
        return FileProblems.unreadable("A quotation mark in row " + row
                + " is not closed, so the rows after it would be read as part of one cell. Close or remove it.");
    }

    /** The parser holds a whole row in memory, however long. */
    private static final class RowLengthGuard extends FilterReader {
        private long rows;
        private int characters;

        RowLengthGuard(Reader text) {
            super(text);
        }

        void endRow() {
            rows++;
            characters = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (characters > MAX_ROW_CHARACTERS) {
                throw FileProblems.unreadable("Row " + (rows + 1) + " is longer than " + MAX_ROW_CHARACTERS
                        + " characters. Look for a quotation mark there that is not closed.");
            }
            int read = super.read(buffer, offset, length);
            characters += read;
            return read;
        }
    }
}
