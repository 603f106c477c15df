package org.vigil.imports.columns;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;
import org.vigil.imports.columns.Heading.Match;
import org.vigil.imports.sheets.Row;
import org.vigil.imports.values.TestName;
import org.vigil.imports.values.Words;

/** A row read as the header of one table: which column holds which field, and what stands in the way. */
public final class Columns {

    private static final int LONGEST_HEADER = 100;
    private static final int WIDEST_HEADER = 2000;

    private final Table table;
    private final Row header;
    private final ColumnChoices choices;
    private final List<String> keys;
    private final Map<Field, Integer> positions = new EnumMap<>(Field.class);
    private final Map<Field, Match> matches = new EnumMap<>(Field.class);
    private final List<Remark> faults = new ArrayList<>();
    private final boolean valueHeaderNamesPsa;

    /** Something to say about one column, or with none about the header. */
    public record Remark(@Nullable String column, String message) {}

    public Columns(Table table, Row header, ColumnChoices choices) {
        this.table = table;
        this.header = header;
        this.choices = choices;
        this.keys = IntStream.range(0, Math.min(header.filledWidth(), WIDEST_HEADER))
                .mapToObj(column -> Words.key(text(column)))
                .toList();
        table.headings().forEach(this::place);
        valueHeaderNamesPsa =
                has(Field.PSA_NG_ML) && TestName.of(text(position(Field.PSA_NG_ML))) != TestName.UNRELATED;
    }

    public Table table() {
        return table;
    }

    public Row header() {
        return header;
    }

    public Set<Field> fields() {
        return positions.keySet();
    }

    public boolean has(Field field) {
        return positions.containsKey(field);
    }

    /** The field's column, counted from 0. */
    public int position(Field field) {
        return requireNonNull(positions.get(field));
    }

    public Optional<Field> fieldAt(int column) {
        return fields().stream().filter(field -> position(field) == column).findFirst();
    }

    /** The column's header as written, or its letter if it has none. */
    public String label(int column) {
        return text(column).isEmpty() ? CellAddress.convertNumToColString(column) : text(column);
    }

    /** Whether the column of PSA values says so itself, as "Result" does not. */
    public boolean valueHeaderNamesPsa() {
        return valueHeaderNamesPsa;
    }

    /** Whether values stand under a word such as "Result", with no test column to say what they are. */
    public boolean hasUnexplainedValues() {
        return has(Field.PSA_NG_ML) && !valueHeaderNamesPsa && !has(Field.TEST);
    }

    /** Whether the sender chose the field's column. */
    public boolean isNamed(Field field) {
        return matches.get(field) == Match.NAMED;
    }

    /** Whether the field's header is a word such as "Grade", which other tables use too. */
    public boolean isGeneral(Field field) {
        return matches.get(field) == Match.GENERAL;
    }

    /** Whether the field's header is a word such as "Assay", whose column may hold something else. */
    public boolean isVague(Field field) {
        return matches.get(field) == Match.VAGUE;
    }

    /** The columns that hold no field, and about which the sender has said nothing. */
    public List<Integer> unread() {
        return IntStream.range(0, keys.size())
                .filter(column -> fieldAt(column).isEmpty() && !choices.mentions(keys.get(column)))
                .boxed()
                .toList();
    }

    /** The unread columns whose headers fit a field that went to another, unless the sender chose that one. */
    public List<Integer> rivals(Field field) {
        return unread().stream()
                .filter(column -> !isNamed(field)
                        && table.headings().stream()
                                .anyMatch(
                                        heading -> heading.field() == field && heading.match(keys.get(column)) != null))
                .toList();
    }

    public boolean isComplete() {
        return table.isCompleteWith(fields());
    }

    public boolean hasHeader(String text) {
        return keys.contains(Words.key(text));
    }

    /** Why the rows cannot be read under this header. */
    public List<Remark> faults() {
        return faults(false);
    }

    /** @param ofSurgery whether the sheet's name mentions an operation */
    public List<Remark> faults(boolean ofSurgery) {
        List<Remark> all = new ArrayList<>(faults);
        table.required().stream()
                .filter(any -> any.stream().noneMatch(this::has))
                .forEach(any -> all.add(missing(any.get(0))));
        if (has(Field.GLEASON_PRIMARY) != has(Field.GLEASON_SECONDARY)) {
            all.add(missing(has(Field.GLEASON_PRIMARY) ? Field.GLEASON_SECONDARY : Field.GLEASON_PRIMARY));
        }
        if (has(Field.SURGERY_DATE) || ofSurgery) {
            requireOccasion(Field.DIAGNOSIS_GRADE_GROUP, Field.SURGERY_GRADE_GROUP, all);
            requireOccasion(Field.DIAGNOSIS_GLEASON, Field.SURGERY_GLEASON, all);
        }
        return all;
    }

    /** Columns left unread that lost a field to a better name, or look as if they hold one which has no column. */
    public List<Remark> doubts() {
        List<Remark> doubts = new ArrayList<>();
        for (int column = 0; column < keys.size(); column++) {
            String label = label(column);
            resembledField(column)
                    .ifPresent(field -> doubts.add(new Remark(
                            label,
                            "This column is not read. If it holds " + field.header() + ", " + choose(field, label))));
        }
        return doubts;
    }

    private void place(Heading heading) {
        Map<Match, List<Integer>> claims = new EnumMap<>(Match.class);
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            Match match = choices.names(key, heading.field())
                    ? Match.NAMED
                    : choices.mentions(key) ? null : heading.match(key);
            if (match != null) {
                claims.computeIfAbsent(match, unused -> new ArrayList<>()).add(column);
            }
        }
        claims.entrySet().stream().findFirst().ifPresent(best -> place(heading, best.getKey(), best.getValue()));
    }

    private void place(Heading heading, Match match, List<Integer> columns) {
        Field field = heading.field();
        int column = columns.get(0);
        positions.put(field, column);
        matches.put(field, match);
        // Beside a column headed PSA, an order code and an assay's name leave nothing to settle.
        if (columns.size() > 1 && !(match == Match.VAGUE && matches.get(Field.PSA_NG_ML) == Match.EXACT)) {
            String labels = columns.stream().map(this::label).collect(joining("\" and \"", "\"", "\""));
            faults.add(new Remark(
                    label(columns.get(1)),
                    "The columns " + labels + " could each be " + field.header() + ". Rename or remove one, or "
                            + choose(field, label(column))));
        } else if (match == Match.OTHER_UNIT || (match == Match.NAMED && heading.givesOtherUnit(keys.get(column)))) {
            faults.add(new Remark(
                    label(column),
                    "This column is in another unit. Convert it to "
                            + requireNonNull(field.unit()).label() + ", or set ignoreColumn=" + label(column) + "."));
        }
    }

    /** In a table that tells of surgery, a bare "Gleason" could be that of the diagnosis or of the operation. */
    private void requireOccasion(Field atDiagnosis, Field atSurgery, List<Remark> all) {
        if (isGeneral(atDiagnosis) && !has(atSurgery)) {
            String label = label(position(atDiagnosis));
            if (!Words.key(label).matches("(biopsy|bx).*")) {
                all.add(new Remark(
                        label,
                        "This grade could be from diagnosis or from surgery. Set column=" + atDiagnosis.header() + ":"
                                + label + " or column=" + atSurgery.header() + ":" + label + "."));
            }
        }
    }

    private Remark missing(Field field) {
        String caution = field == Field.PSA_NG_ML ? " It is total PSA: free PSA, ratios and density are not used." : "";
        return new Remark(
                null,
                "No column holds " + field.header() + "." + caution + " Give a column that name, or "
                        + choose(field, "HEADER"));
    }

    private Optional<Field> resembledField(int column) {
        String key = keys.get(column);
        if (fieldAt(column).isPresent() || choices.mentions(key) || key.contains("free")) {
            return Optional.empty();
        }
        return table.headings().stream()
                .filter(heading -> has(heading.field())
                        ? lostField(heading, key)
                        : heading.resembling().matcher(key).find())
                .map(Heading::field)
                .findFirst();
    }

    /** A test's code beside its name is usual, so its cells are checked instead. */
    private boolean lostField(Heading heading, String key) {
        Match match = heading.match(key);
        return match != null && !isNamed(heading.field()) && !(match == Match.VAGUE && heading.field() == Field.TEST);
    }

    private static String choose(Field field, String label) {
        return "set column=" + field.header() + ":" + label + ".";
    }

    private String text(int column) {
        String text = header.cell(column).text();
        return text.substring(0, Math.min(text.length(), LONGEST_HEADER));
    }
}
