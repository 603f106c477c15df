package org.vigil.fhir;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vigil.fhir.Finding.Kind;
import org.vigil.patients.PsaInput;

/** The PSA results among a man's entries. Resources that give one value for one day are one result. */
final class Psas {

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
}
