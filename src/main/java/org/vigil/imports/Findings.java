package org.vigil.imports;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vigil.api.InputError;

/** What an import has to say: errors, any one of which stops it, and warnings, which do not. */
final class Findings {

    /** Of each kind. Any more are only counted, so that a million bad rows cost no memory. */
    static final int MOST_LISTED = 10_000;

    private static final Comparator<InputError> BY_PLACE = comparing(InputError::table, nullsFirst(naturalOrder()))
            .thenComparing(InputError::row, nullsFirst(naturalOrder()));

    private final Tally errors = new Tally();
    private final Tally warnings = new Tally();
    private final Set<String> options = new LinkedHashSet<>();

    void error(InputError error) {
        errors.add(error);
    }

    /** @param option the one that would settle it, if one would */
    void error(InputError error, @Nullable String option) {
        errors.add(error);
        if (option != null) {
            options.add(option);
        }
    }

    void warning(InputError warning) {
        warnings.add(warning);
    }

    Tally errors() {
        return errors;
    }

    Tally warnings() {
        return warnings;
    }

    List<String> options() {
        return List.copyOf(options);
    }

    static final class Tally {
        private final List<InputError> listed = new ArrayList<>();
        private int count;

        private void add(InputError finding) {
            if (count++ < MOST_LISTED) {
                listed.add(finding);
            }
        }

        int count() {
            return count;
        }

        List<InputError> listed() {
            return listed.stream().sorted(BY_PLACE).toList();
        }
    }
}
