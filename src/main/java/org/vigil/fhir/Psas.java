package org.vigil.fhir;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;
import org.vigil.patients.PsaInput;

/** The PSA results among a man's entries. Resources that give one value for one day are one result. */
final class Psas {

    /** Two assays of one day's blood differ by less than this factor, or than this many ng/mL. */
    private static final double ASSAY_RATIO = 1.25;

    private static final double ASSAY_GAP = 0.1;

    private Psas() {}

    static List<Fact<PsaInput>> of(List<Entry> entries, LocalDate today, Account account) {
        Map<PsaInput, List<Entry>> results = new LinkedHashMap<>();
        for (Entry entry : Entry.stating(entries, Finding.PSAS)) {
            if (!entry.hasDay()) {
                account.note(entry, Reason.NO_DAY);
                continue;
            }
            for (Finding finding : entry.reading().findings()) {
                if (!Finding.PSAS.contains(finding.kind())) {
                    continue;
                }
                String comparator = finding.kind() == Kind.PSA ? null : finding.kind() == Kind.PSA_BELOW ? "<" : ">";
                PsaInput psa = new PsaInput(entry.day(), finding.value(), comparator);
                if (psa.problems(null, today).isEmpty()) {
                    results.computeIfAbsent(psa.normalized(), key -> new ArrayList<>())
                            .add(entry);
                } else {
                    account.note(entry, Reason.UNREADABLE_PSA);
                }
            }
        }
        return results.entrySet().stream()
                .map(result -> Fact.of(result.getKey(), result.getValue()))
                .toList();
    }

    /** Results of one day that are far apart are likelier a result and its correction than two tests. */
    static void noteDiffering(
            List<Fact<PsaInput>> sent, List<PsaInput> merged, @Nullable LocalDate end, Account account) {
        Set<PsaInput> counted = new HashSet<>(merged);
        Map<LocalDate, List<Fact<PsaInput>>> days = sent.stream()
                .filter(fact -> counted.contains(fact.value()))
                .filter(fact -> end == null || !Likeness.day(fact.value()).isAfter(end))
                .collect(groupingBy(fact -> Likeness.day(fact.value()), TreeMap::new, toList()));
        for (List<Fact<PsaInput>> day : days.values()) {
            DoubleSummaryStatistics values = day.stream()
                    .mapToDouble(fact -> fact.value().toPsa().valueNgMl())
                    .summaryStatistics();
            if (values.getMax() > Math.max(values.getMin() * ASSAY_RATIO, values.getMin() + ASSAY_GAP)) {
                day.forEach(fact -> account.note(fact, Reason.DIFFERING_PSAS));
            }
        }
    }
}
