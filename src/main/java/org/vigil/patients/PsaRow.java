package org.vigil.patients;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.LocalDate;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "psa_results")
@DynamicUpdate
class PsaRow extends ResultRow<PsaInput> {

    private LocalDate date;
    private double valueNgMl;
    private @Nullable String comparator;

    protected PsaRow() {}

    PsaRow(Key key, PsaInput psa) {
        super(key);
        date = requireNonNull(psa.date());
        valueNgMl = requireNonNull(psa.valueNgMl());
        comparator = psa.comparator();
    }

    @Override
    PsaInput values() {
        return new PsaInput(date, valueNgMl, comparator);
    }
}
