package org.vigil.fhir;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Account.Change;

/**
 * One of a patient's fields after a three-way merge. The EHR may fill a gap, and may correct or withdraw what it said
 * itself. It does not overwrite what came from a person or a file.
 *
 * @param accepted what to measure the next merge against
 */
record Field<T>(@Nullable T value, @Nullable Fact<T> accepted) {

    /** @param conflict the reason to give for a stored value and a different one sent */
    static <T> Field<T> merge(
            String name,
            @Nullable T stored,
            @Nullable Fact<T> before,
            @Nullable Fact<T> sent,
            BiFunction<T, T, Reason> conflict,
            Account account) {
        boolean theEhrs = before != null && before.value().equals(stored);
        if (sent == null) {
            if (before != null && theEhrs) {
                account.use(before, name, Change.RETRACTED);
            }
            return new Field<>(theEhrs ? null : stored, null);
        }
        if (sent.value().equals(stored)) {
            account.use(sent, name, Change.UNCHANGED);
        } else if (before != null && before.value().equals(sent.value())) {
            account.note(sent, Reason.CHANGED_IN_VIGIL);
            return new Field<>(stored, sent);
        } else if (stored == null || theEhrs) {
            account.use(sent, name, stored == null ? Change.ADDED : Change.CORRECTED);
        } else {
            account.note(sent, conflict.apply(stored, sent.value()));
            return new Field<>(stored, before);
        }
        return new Field<>(sent.value(), sent);
    }
}
