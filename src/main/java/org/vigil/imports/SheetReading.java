package org.vigil.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vigil.imports.ImportReport.ColumnReport;
import org.vigil.imports.ImportReport.PreviewRow;
import org.vigil.imports.ImportReport.SheetReport;
import org.vigil.imports.columns.Columns;
import org.vigil.imports.columns.Field;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.DateSystem;
import org.vigil.imports.sheets.Sheet.TextFormat;
import org.vigil.imports.values.DateReader;
import org.vigil.imports.values.DateReader.Occasion;
import org.vigil.imports.values.IdText;
import org.vigil.imports.values.NumberReader;

/** The two passes over one sheet: a survey of how it writes dates and numbers, and then the reading of its rows. */
final class SheetReading {

    private static final int PREVIEW_ROWS = 20;

    private final TableSheet source;
    private final ImportOptions options;
    private final Findings findings;
    private final DateReader dates;
    private final NumberReader numbers;
    private final DateSystem dateSystem;
    private final boolean encodingGuessed;
    private final List<PreviewRow> preview = new ArrayList<>();
    private boolean readable;
    private boolean serialsRead;
    private int rows;
    private int skipped;

    /** @param dates shared by all sheets of the file */
    SheetReading(TableSheet source, DateReader dates, ImportOptions options, Findings findings) {
        this.source = source;
        this.options = options;
        this.findings = findings;
        this.dates = dates;
        var text = source.sheet().textFormat();
        numbers = new NumberReader(
                options.decimalMark(),
                text.filter(format -> format.delimiter() == ';').isPresent());
        dateSystem = source.sheet().dateSystem().orElse(options.dateSystem());
        encodingGuessed = text.filter(format -> format.encoding().guessed()).isPresent();
    }

    /** @param counter called for each row of data */
    void survey(Runnable counter) {
        Columns columns = source.columns();
        int header = columns.header().number();
        List<Columns.Remark> faults =
                columns.faults(new SheetName(source.sheet().name()).mentionsOperation());
        faults.forEach(fault -> findings.error(source.inColumn(header, fault.column(), fault.message()), "column"));
        columns.doubts().forEach(doubt -> findings.warning(source.inColumn(header, doubt.column(), doubt.message())));
        readable = faults.isEmpty();
        if (readable) {
            Survey survey = new Survey(source, dates, numbers);
            new DataRows(source, findings).forEach(row -> {
                counter.run();
                survey.add(row);
            });
            survey.report(findings);
        }
    }

    /** Gives each row that has a patient's id, sound or not. */
    void read(LocalDate today, Consumer<Line> reader) {
        if (!readable) {
            return;
        }
        // The survey has reported the rows that are not data.
        new DataRows(source, new Findings()).forEach(row -> {
            Line line = new Line(this, row, findings);
            LineReaders.read(line, options, today);
            rows++;
            if (line.isSkipped()) {
                skipped++;
            } else if (line.value(Field.PATIENT_ID) != null) {
                reader.accept(line);
                if (options.dryRun() && line.isSound() && preview.size() < PREVIEW_ROWS) {
                    preview.add(new PreviewRow(row.number(), line.asText()));
                }
            }
        });
    }

    TableSheet source() {
        return source;
    }

    NumberReader numbers() {
        return numbers;
    }

    int skipped() {
        return skipped;
    }

    String id(Cell cell) {
        return IdText.read(cell, encodingGuessed);
    }

    LocalDate date(Field field, Cell cell) {
        LocalDate date = dates.read(cell, occasion(field), dateSystem);
        serialsRead |= DateReader.isSerial(cell);
        return date;
    }

    static Occasion occasion(Field field) {
        return field == Field.BIRTH_DATE ? Occasion.BIRTH : Occasion.CARE;
    }

    SheetReport report() {
        Columns columns = source.columns();
        var text = source.sheet().textFormat();
        return new SheetReport(
                source.sheet().name().isEmpty() ? null : source.sheet().name(),
                source.table(),
                text.map(format -> format.encoding().charset().name()).orElse(null),
                text.map(TextFormat::delimiter).map(String::valueOf).orElse(null),
                numbers.mark().orElse(null),
                serialsRead || text.isEmpty() ? dateSystem.year() : null,
                columns.header().number(),
                rows,
                IntStream.range(0, columns.header().filledWidth())
                        .mapToObj(i -> new ColumnReport(
                                columns.label(i),
                                columns.fieldAt(i).map(Field::header).orElse(null)))
                        .toList(),
                options.dryRun() ? preview : null);
    }
}
