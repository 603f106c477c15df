package org.vigil.imports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.imports.columns.Columns;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Header;
import org.vigil.imports.columns.Layout;
import org.vigil.imports.columns.Table;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.DateSystem;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.values.DateReader;
import org.vigil.imports.values.DateReader.Occasion;
import org.vigil.imports.values.IdText;
import org.vigil.imports.values.NumberReader;

/** The passes over one sheet: a survey of how it writes dates and numbers, and then one for each table that it holds. */
final class SheetReading {

    private final Layout layout;
    private final TableSheet main;
    private final List<TableSheet> parts;
    private final @Nullable Table vouchedFor;
    private final ImportOptions options;
    private final Findings findings;
    private final DateReader dates;
    private final NumberReader numbers;
    private final DateSystem dateSystem;
    private final boolean encodingGuessed;
    private final RowParts rowParts;
    private final List<UnreadColumn> unread;
    private final RowLabels labels;
    private final SheetNotes notes;
    private final VitalCodes vitalCodes = new VitalCodes();
    private boolean readable;
    private boolean serialsRead;

    /** @param dates shared by all sheets of the file */
    SheetReading(SheetFinder.Found found, DateReader dates, ImportOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
        this.dates = dates;
        layout = found.layout();
        vouchedFor = found.vouchedFor();
        parts = layout.parts().stream().map(found::part).toList();
        main = found.part(layout.mainPart());
        var text = main.sheet().textFormat();
        numbers = new NumberReader(
                options.decimalMark(),
                text.filter(format -> format.delimiter() == ';').isPresent());
        dateSystem = main.sheet().dateSystem().orElse(options.dateSystem());
        encodingGuessed = text.filter(format -> format.encoding().guessed()).isPresent();
        rowParts = new RowParts(layout, parts);
        unread = layout.unread().stream()
                .filter(column -> !layout.isPassedOver(column))
                .map(column -> new UnreadColumn(main, column))
                .collect(Collectors.toCollection(ArrayList::new));
        labels = new RowLabels(parts, rowParts, options.skipNonResults(), findings);
        notes = new SheetNotes(main, options.dryRun());
    }

    /** @param counter called for each part of each row under the header */
    void survey(Runnable counter) {
        List<Columns.Remark> faults =
                parts.stream().flatMap(part -> faults(part).stream()).distinct().toList();
        faults.forEach(fault -> findings.error(atHeader(fault), "column"));
        readable = faults.isEmpty();
        if (!readable) {
            reportUnread();
            notes.sampleTop();
            return;
        }
        Survey survey = new Survey(main, parts, vouchedFor, dates, numbers);
        ChoiceCodes codes = new ChoiceCodes(
                layout.dialect().spreadsRows() && !options.codesAreValues() ? parts : List.of(), findings);
        int named = main.columns().header().filledWidth();
        int[] widest = {named};
        new DataRows(main, parts, findings).forEach(() -> parts.forEach(part -> counter.run()), row -> {
            widest[0] = Math.max(widest[0], row.filledWidth());
            notes.sample(row);
            codes.add(row);
            survey.add(layout.dialect().decode(row));
        });
        survey.report(findings);
        IntStream.range(named, Math.min(widest[0], Header.MOST_COLUMNS))
                .forEach(column -> unread.add(new UnreadColumn(main, column)));
    }

    /** Gives each line of a table that has a patient's id, sound or not. */
    void read(Table table, LocalDate today, Consumer<Line> reader) {
        if (!readable) {
            return;
        }
        List<TableSheet> own =
                parts.stream().filter(part -> part.table() == table).toList();
        boolean first = table == layout.tables().get(0);
        // The survey has reported the rows that are not data.
        new DataRows(main, parts, new Findings()).forEach(() -> {}, written -> {
            Row row = layout.dialect().decode(written);
            Line patient = null;
            for (TableSheet part : own) {
                Line line = line(part, row, today);
                if (line != null) {
                    notes.count(line);
                    patient = table == Table.PATIENTS ? line : null;
                    if (!line.isSkipped() && line.value(Field.PATIENT_ID) != null) {
                        reader.accept(line);
                    }
                }
            }
            if (patient != null) {
                vitalCodes.add(patient);
            }
            if (first) {
                RowReading read = new RowReading(this, row, patient);
                labels.add(row, read);
                unread.forEach(column -> column.add(row, read));
            }
        });
        if (table == Table.PATIENTS) {
            vitalCodes.report();
        }
        if (first) {
            reportUnread();
        }
    }

    List<TableSheet> parts() {
        return parts;
    }

    List<Table> tables() {
        return layout.tables();
    }

    NumberReader numbers() {
        return numbers;
    }

    int skipped(Table table) {
        return notes.skipped(table);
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

    List<ImportReport.SheetReport> reports() {
        Integer system = serialsRead || main.sheet().textFormat().isEmpty() ? dateSystem.year() : null;
        return tables().stream()
                .map(table -> notes.report(table, numbers.mark().orElse(null), system, unread))
                .toList();
    }

    /** Null if the row says nothing in this part. */
    private @Nullable Line line(TableSheet part, Row whole, LocalDate today) {
        Row row = whole;
        Columns entryBiopsy = layout.entryBiopsy();
        if (entryBiopsy != null && (part.table() == Table.PATIENTS || part.columns() == entryBiopsy)) {
            Findings silent = new Findings();
            EntryGrade grade = EntryGrade.in(
                    new Line(this, parts.get(0), row, silent),
                    new Line(this, parts.get(layout.parts().indexOf(entryBiopsy)), row, silent));
            if (part.table() != Table.PATIENTS && grade == EntryGrade.OF_DIAGNOSIS) {
                return null;
            }
            row = part.table() == Table.PATIENTS ? grade.forPatient(row, part.columns()) : row;
        }
        if (!rowParts.fills(row, part)) {
            return null;
        }
        Line line = new Line(this, part, row, findings);
        LineReaders.read(line, options, today);
        return layout.patientsAside() && line.holdsOnlyAnId() ? null : line;
    }

    private List<Columns.Remark> faults(TableSheet part) {
        return layout.entryBiopsy() == null
                ? part.columns()
                        .faults(new SheetName(main.sheet().name()).mentionsOperation()
                                || (part.table() == Table.PATIENTS
                                        && SheetTitle.of(
                                                        main.sheet(),
                                                        part.columns().header())
                                                .isOfOperations()))
                : part.columns().faultsOfDatedGrades();
    }

    /** Each unread column gets one message at most. */
    private void reportUnread() {
        Set<String> silent = new HashSet<>();
        unread.stream()
                .filter(column -> !column.report(findings))
                .forEach(column -> silent.add(main.columns().label(column.column())));
        layout.unread().stream()
                .filter(layout::isPassedOver)
                .forEach(column -> silent.add(main.columns().label(column)));
        main.columns().doubts().stream()
                .filter(doubt -> silent.contains(doubt.column()))
                .forEach(doubt -> findings.warning(atHeader(doubt)));
    }

    private InputError atHeader(Columns.Remark remark) {
        return main.inColumn(main.columns().header().number(), remark.column(), remark.message());
    }
}
