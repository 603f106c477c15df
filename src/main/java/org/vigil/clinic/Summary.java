package org.vigil.clinic;

import static java.util.Comparator.naturalOrder;

import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.End;
import org.vigil.model.history.Exit;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.OutOfScope;
import org.vigil.model.history.Psa;
import org.vigil.model.insight.Evidence;
import org.vigil.model.prediction.HistoryWarnings;
import org.vigil.model.prediction.ModelWarnings;
import org.vigil.model.prediction.Overdue;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.prediction.Warning;
import org.vigil.patients.PsaInput;
import org.vigil.patients.VersionedHistory;

/**
 * What is kept of one man for the list and the histogram.
 *
 * @param probabilityPathologyHidden null where the row has no probability
 */
record Summary(ClinicRow row, @Nullable Double probabilityPathologyHidden) {

    /**
     * @param answer null if he is out of scope, or his prediction failed
     */
    static Summary of(VersionedHistory stored, LocalDate today, @Nullable Reweighted answer) {
        History history = stored.history();
        Optional<FollowUp> man = answer == null ? FollowUp.ifInScope(history, today) : Optional.of(answer.followUp());
        Overdue overdue = man.map(Overdue::of).orElse(new Overdue(false, false));
        ClinicRow row = new ClinicRow(
                stored.patientId(),
                stored.version(),
                age(history, today),
                history.diagnosisDate(),
                OutOfScope.of(history, today).orElse(null),
                answer == null ? null : answer.probability(),
                answer == null ? null : answer.interval(),
                answer == null ? null : answer.probabilityFromTestsAlone(),
                answer == null ? null : change(answer),
                man.map(FollowUp::observedState).orElse(null),
                man.map(FollowUp::end).orElse(null),
                last(history.psa()).map(PsaInput::of).orElse(null),
                // Of one day's records, the highest grade comes last.
                last(history.biopsies())
                        .map(biopsy -> new ClinicRow.LastBiopsy(biopsy.date(), biopsy.gradeGroup()))
                        .orElse(null),
                man.filter(Summary::onSurveillance).isPresent(),
                overdue.psa(),
                overdue.biopsy(),
                man.filter(FollowUp::reclassified).isPresent(),
                man.map(known -> warningCodes(known, answer)).orElse(List.of()));
        return new Summary(
                row, answer == null ? null : Evidence.beforePathology(answer).probability());
    }

    private static int age(History history, LocalDate today) {
        Exit exit = history.exit();
        LocalDate day = exit != null && exit.reason() == Exit.Reason.DEATH ? exit.date() : today;
        return Period.between(history.birthDate(), day).getYears();
    }

    /** A man who seems lost is still the clinic's to recall. */
    private static boolean onSurveillance(FollowUp man) {
        return man.end().cause() == End.Cause.ONGOING || man.end().cause() == End.Cause.LOST;
    }

    private static ClinicRow.@Nullable Change change(Reweighted answer) {
        FollowUp man = answer.followUp();
        return Stream.concat(
                        man.psa().stream().map(Psa::date),
                        man.biopsies().stream().map(Biopsy::date))
                .max(naturalOrder())
                .filter(day ->
                        man.observedState() == null && day.isAfter(man.history().diagnosisDate()))
                .map(day -> {
                    Reweighted before = answer.changedTo(FollowUp.of(man.history(), day.minusDays(1)));
                    return new ClinicRow.Change(day, answer.probability() - before.probability());
                })
                .orElse(null);
    }

    private static List<String> warningCodes(FollowUp man, @Nullable Reweighted answer) {
        return Stream.concat(
                        HistoryWarnings.about(man).stream().map(Warning::code),
                        answer == null
                                ? Stream.of("prediction_failed")
                                : ModelWarnings.about(answer).stream().map(Warning::code))
                .distinct()
                .toList();
    }

    private static <T> Optional<T> last(List<T> results) {
        return results.isEmpty() ? Optional.empty() : Optional.of(results.get(results.size() - 1));
    }
}
