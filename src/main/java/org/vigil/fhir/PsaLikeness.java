package org.vigil.fhir;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.vigil.model.history.Psa;
import org.vigil.patients.PsaInput;

/** A registry's copy of a PSA is often rounded, and a time zone can move it by a day. */
final class PsaLikeness implements Likeness<PsaInput> {

    @Override
    public String name() {
        return "psa";
    }

    @Override
    public boolean agree(PsaInput stored, PsaInput sent) {
        Psa one = stored.toPsa();
        Psa other = sent.toPsa();
        BigDecimal first = BigDecimal.valueOf(one.valueNgMl());
        BigDecimal second = BigDecimal.valueOf(other.valueNgMl());
        int decimals = Math.max(1, Math.min(first.scale(), second.scale()));
        return Likeness.daysApart(stored, sent) <= 1
                && one.reading() == other.reading()
                && first.setScale(decimals, RoundingMode.HALF_UP)
                                .compareTo(second.setScale(decimals, RoundingMode.HALF_UP))
                        == 0;
    }

    @Override
    public boolean coincide(PsaInput stored, PsaInput sent) {
        return Likeness.daysApart(stored, sent) == 0;
    }

    @Override
    public Reason conflict(PsaInput stored, PsaInput sent) {
        return Reason.CONFLICT;
    }

    @Override
    public PsaInput combine(PsaInput stored, @Nullable PsaInput before, PsaInput sent) {
        return before == null && agree(stored, sent) ? stored : sent;
    }
}
