package org.vigil.clinic;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.vigil.clinic.Edition.PATIENTS_AND_SUMMARIES;
import static org.vigil.clinic.Edition.UP_TO_DATE;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Counts the clinic's probabilities, from the summaries that are up to date. */
@Component
class Histogram {
    private static final int BINS = 20;

    record Distribution(
            long fitId, boolean starterModel, LocalDate asOf, List<Double> edges, List<Group> groups, long pending) {}

    record Group(boolean reclassified, @Nullable String observedState, long patients, List<Long> counts) {}

    private record Kind(boolean reclassified, @Nullable String observedState) {}

    /** The bin is null for men without a probability. */
    private record Cell(
            boolean upToDate, Kind kind, @Nullable Integer bin, long patients) {}

    private final Summaries summaries;
    private final JdbcClient sql;

    Histogram(Summaries summaries, JdbcClient sql) {
        this.summaries = summaries;
        this.sql = sql;
    }

    Distribution ofClinic() {
        Edition edition = summaries.currentEdition();
        summaries.refreshIfFew(edition);
        List<Cell> cells = cells(edition);
        List<Group> groups = cells.stream()
                .filter(cell -> cell.upToDate() && cell.bin() != null)
                .collect(groupingBy(Cell::kind, LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(entry -> group(entry.getKey(), entry.getValue()))
                .toList();
        return new Distribution(
                edition.fit().id(),
                edition.fit().starter(),
                edition.asOf(),
                IntStream.rangeClosed(0, BINS)
                        .mapToObj(edge -> edge / (double) BINS)
                        .toList(),
                groups,
                cells.stream()
                        .filter(cell -> !cell.upToDate())
                        .mapToLong(Cell::patients)
                        .sum());
    }

    private List<Cell> cells(Edition edition) {
        return sql.sql("""
                        select %s, s.reclassified, s.observed_state,
                               floor(s.probability_pathology_hidden * :bins)::integer, count(*) %s
                        group by 1, 2, 3, 4 order by 2, 3 desc""".formatted(UP_TO_DATE, PATIENTS_AND_SUMMARIES))
                .params(edition.parameters())
                .param("bins", BINS)
                .query((row, number) -> new Cell(
                        row.getBoolean(1),
                        new Kind(row.getBoolean(2), row.getString(3)),
                        row.getObject(4, Integer.class),
                        row.getLong(5)))
                .list();
    }

    private static Group group(Kind kind, List<Cell> cells) {
        long[] counts = new long[BINS];
        for (Cell cell : cells) {
            if (cell.bin() != null) {
                counts[Math.min(cell.bin(), BINS - 1)] += cell.patients();
            }
        }
        return new Group(
                kind.reclassified(),
                kind.observedState(),
                Arrays.stream(counts).sum(),
                Arrays.stream(counts).boxed().toList());
    }
}
