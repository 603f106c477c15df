package org.vigil.patients;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Objects;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "biopsies")
@DynamicUpdate
class BiopsyRow extends ResultRow<BiopsyInput> {

    private LocalDate date;
    private int gradeGroup;
    private boolean gradeGroupAtLeast;
    private @Nullable Integer gleasonPrimary;
    private @Nullable Integer gleasonSecondary;
    private @Nullable Integer positiveCores;
    private @Nullable Integer totalCores;
    private @Nullable Double maxCorePercent;
    private @Nullable Double prostateVolumeCc;

    protected BiopsyRow() {}

    BiopsyRow(Key key, BiopsyInput biopsy) {
        super(key);
        date = requireNonNull(biopsy.date());
        gradeGroup = requireNonNull(biopsy.gradeGroup());
        gradeGroupAtLeast = Objects.equals(biopsy.gradeGroupAtLeast(), true);
        gleasonPrimary = biopsy.gleasonPrimary();
        gleasonSecondary = biopsy.gleasonSecondary();
        positiveCores = biopsy.positiveCores();
        totalCores = biopsy.totalCores();
        maxCorePercent = biopsy.maxCorePercent();
        prostateVolumeCc = biopsy.prostateVolumeCc();
    }

    @Override
    BiopsyInput values() {
        return new BiopsyInput(
                        date,
                        gradeGroup,
                        gradeGroupAtLeast,
                        gleasonPrimary,
                        gleasonSecondary,
                        positiveCores,
                        totalCores,
                        maxCorePercent,
                        prostateVolumeCc)
                .normalized();
    }
}
