package org.vigil.model.history;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** One biopsy record. Grade group 0 means that no cancer was found. */
public record Biopsy(
        LocalDate date,
        int gradeGroup,
        @Nullable Integer positiveCores,
        @Nullable Double maxCorePercent,
        @Nullable Double prostateVolumeCc) {

    static final Comparator<Biopsy> ORDER = comparing(Biopsy::date)
            .thenComparingInt(Biopsy::gradeGroup)
            .thenComparing(Biopsy::positiveCores, nullsFirst(naturalOrder()))
            .thenComparing(Biopsy::maxCorePercent, nullsFirst(naturalOrder()))
            .thenComparing(Biopsy::prostateVolumeCc, nullsFirst(naturalOrder()));

    public Biopsy(LocalDate date, int gradeGroup) {
        this(date, gradeGroup, null, null, null);
    }

    public boolean reclassifies() {
        return State.ofGradeGroup(gradeGroup) == State.AGGRESSIVE;
    }
}
