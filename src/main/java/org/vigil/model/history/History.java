package org.vigil.model.history;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything the model can know about one man. Results are held in a fixed order, so equal histories are equal. */
public record History(
        LocalDate birthDate,
        LocalDate diagnosisDate,
        @Nullable Integer diagnosisGradeGroup,
        @Nullable Double prostateVolumeCc,
        @Nullable Surgery surgery,
        @Nullable Exit exit,
        List<Psa> psa,
        List<Biopsy> biopsies) {

    public History {
        psa = psa.stream().sorted(Psa.ORDER).toList();
        biopsies = biopsies.stream().sorted(Biopsy.ORDER).toList();
    }

    /** A man of whom only the two dates are known. */
    public static History of(LocalDate birthDate, LocalDate diagnosisDate) {
        return new History(birthDate, diagnosisDate, null, null, null, null, List.of(), List.of());
    }

    public History withResults(List<Psa> psa, List<Biopsy> biopsies) {
        return new History(
                birthDate, diagnosisDate, diagnosisGradeGroup, prostateVolumeCc, surgery, exit, psa, biopsies);
    }

    public History plus(Psa... results) {
        return withResults(Stream.concat(psa.stream(), Stream.of(results)).toList(), biopsies);
    }

    public History plus(Biopsy... results) {
        return withResults(
                psa, Stream.concat(biopsies.stream(), Stream.of(results)).toList());
    }

    public History withVolume(@Nullable Double volumeCc) {
        return new History(birthDate, diagnosisDate, diagnosisGradeGroup, volumeCc, surgery, exit, psa, biopsies);
    }

    public History withSurgery(@Nullable Surgery surgery) {
        return new History(
                birthDate, diagnosisDate, diagnosisGradeGroup, prostateVolumeCc, surgery, exit, psa, biopsies);
    }

    public History withExit(@Nullable Exit exit) {
        return new History(
                birthDate, diagnosisDate, diagnosisGradeGroup, prostateVolumeCc, surgery, exit, psa, biopsies);
    }

    public History withPathologyHidden() {
        return surgery == null ? this : withSurgery(new Surgery(surgery.date(), null));
    }
}
