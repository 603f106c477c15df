package org.vigil.patients;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;
import org.vigil.model.history.History;

/** The results of a what-if. They follow the rules of real ones, but may be dated up to 30 years ahead. */
public record HypotheticalResults(
        @Nullable List<PsaInput> psa, @Nullable List<BiopsyInput> biopsies) {

    private static final int FURTHEST_YEARS = 30;

    /** The history with these results, less any that it already has. Throws a problem that lists every fault. */
    public History addTo(History history, LocalDate today) {
        ResultLists results = ResultLists.of(psa, biopsies);
        List<InputError> faults = new ArrayList<>(results.problems(history.birthDate(), LocalDate.MAX));
        faults.addAll(tooFarAhead("psa", results.psa(), today));
        faults.addAll(tooFarAhead("biopsies", results.biopsies(), today));
        Checks.demandNone(faults);
        History imagined = history.withResults(
                union(history.psa(), results.distinctPsa()), union(history.biopsies(), results.distinctBiopsies()));
        PatientLimits.checkResults(imagined.psa().size() + imagined.biopsies().size());
        return imagined;
    }

    private static List<InputError> tooFarAhead(String name, List<? extends ResultInput<?>> results, LocalDate today) {
        return IntStream.range(0, results.size())
                .filter(i -> Checks.before(
                        today.plusYears(FURTHEST_YEARS), results.get(i).date()))
                .mapToObj(i -> InputError.inField(name + "[" + i + "].date", "Give a date at most 30 years ahead."))
                .toList();
    }

    private static <T> List<T> union(List<T> stored, List<T> imagined) {
        return Stream.concat(stored.stream(), imagined.stream().filter(result -> !stored.contains(result)))
                .toList();
    }
}
