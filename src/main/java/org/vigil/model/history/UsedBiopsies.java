package org.vigil.model.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Picks the biopsies that count: one a day, within follow-up, through the first reclassification. */
final class UsedBiopsies {

    private UsedBiopsies() {}

    static List<Biopsy> of(History history, End end) {
        TreeMap<LocalDate, List<Biopsy>> byDay = history.biopsies().stream()
                .filter(biopsy -> end.covers(biopsy.date()))
                .collect(groupingBy(Biopsy::date, TreeMap::new, toList()));
        List<Biopsy> used = new ArrayList<>();
        for (List<Biopsy> records : byDay.values()) {
            Biopsy biopsy = records.size() == 1 ? records.get(0) : merge(records);
            used.add(biopsy);
            if (biopsy.reclassifies()) {
                break;
            }
        }
        return List.copyOf(used);
    }

    /** Targeted and systematic cores of one day are one biopsy of one prostate. */
    private static Biopsy merge(List<Biopsy> records) {
        return new Biopsy(
                records.get(0).date(),
                records.stream().mapToInt(Biopsy::gradeGroup).max().orElseThrow(),
                records.stream()
                        .map(Biopsy::positiveCores)
                        .filter(Objects::nonNull)
                        .reduce(Integer::sum)
                        .orElse(null),
                orNull(known(records, Biopsy::maxCorePercent).max()),
                orNull(known(records, Biopsy::prostateVolumeCc).average()));
    }

    /** The recorded values of a measurement. */
    static DoubleStream known(List<Biopsy> biopsies, Function<Biopsy, @Nullable Number> measurement) {
        return biopsies.stream().map(measurement).filter(Objects::nonNull).mapToDouble(Number::doubleValue);
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
