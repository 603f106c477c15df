package org.vigil.fhir;

import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vigil.patients.BiopsyInput;

/** One source dates a biopsy by the procedure and another by the report, and each may know details that the other lacks. */
record BiopsyLikeness(LocalDate today) implements Likeness<BiopsyInput> {

    @Override
    public String name() {
        return "biopsy";
    }

    @Override
    public boolean agree(BiopsyInput stored, BiopsyInput sent) {
        return coincide(stored, sent) && lowest(stored) <= highest(sent) && lowest(sent) <= highest(stored);
    }

    @Override
    public boolean coincide(BiopsyInput stored, BiopsyInput sent) {
        return Likeness.daysApart(stored, sent) <= Pathology.REPORT_DAYS;
    }

    @Override
    public Reason conflict(BiopsyInput stored, BiopsyInput sent) {
        return gradeConflict(lowest(stored), lowest(sent));
    }

    static Reason gradeConflict(int stored, int sent) {
        return (stored >= 2) == (sent >= 2) ? Reason.CONFLICT : Reason.GRADE_CONFLICT;
    }

    @Override
    public BiopsyInput combine(BiopsyInput stored, @Nullable BiopsyInput before, BiopsyInput sent) {
        boolean regraded = before != null && !grade(before).equals(grade(sent));
        boolean sharper = stored.gleasonPrimary() == null && sent.gradeGroupAtLeast() == null;
        BiopsyInput graded = regraded || sharper || !agree(stored, sent) ? sent : stored;
        Versions versions = new Versions(stored, before, sent);
        BiopsyInput combined = new BiopsyInput(
                versions.of(BiopsyInput::date),
                graded.gradeGroup(),
                graded.gradeGroupAtLeast(),
                graded.gleasonPrimary(),
                graded.gleasonSecondary(),
                versions.of(BiopsyInput::positiveCores),
                versions.of(BiopsyInput::totalCores),
                versions.of(BiopsyInput::maxCorePercent),
                stored.prostateVolumeCc());
        if (combined.problems(null, today).isEmpty()) {
            return combined;
        }
        return agree(stored, sent) ? stored : sent;
    }

    private record Versions(BiopsyInput stored, @Nullable BiopsyInput before, BiopsyInput sent) {

        <T> @Nullable T of(Function<BiopsyInput, @Nullable T> field) {
            T ours = field.apply(stored);
            boolean theEhrs = before != null && Objects.equals(ours, field.apply(before));
            return ours == null || theEhrs ? field.apply(sent) : ours;
        }
    }

    private static Grade grade(BiopsyInput biopsy) {
        return new Grade(lowest(biopsy), highest(biopsy), biopsy.gleasonPrimary(), biopsy.gleasonSecondary());
    }

    static int lowest(BiopsyInput biopsy) {
        return Objects.requireNonNull(biopsy.gradeGroup());
    }

    private static int highest(BiopsyInput biopsy) {
        return Boolean.TRUE.equals(biopsy.gradeGroupAtLeast()) ? 3 : lowest(biopsy);
    }
}
