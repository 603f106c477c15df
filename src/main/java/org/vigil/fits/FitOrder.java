package org.vigil.fits;

import org.jspecify.annotations.Nullable;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/**
 * A fit to be made.
 *
 * @param specification null to derive one from the cohort, or to reuse the site's
 * @param reuseSpecification whether to take the active fit's specification, if the site has a fit of its own by then
 * @param variant the variant to derive, or to reduce the specification to; null for all the parts there are
 * @param seed null for a random one
 */
public record FitOrder(
        @Nullable Specification specification,
        boolean reuseSpecification,
        @Nullable Variant variant,
        @Nullable Long seed,
        boolean activate,
        @Nullable String label) {

    /** The nightly refit. */
    public static FitOrder refit() {
        return new FitOrder(null, true, null, null, true, null);
    }

    public static FitOrder of(Specification specification, @Nullable Long seed) {
        return new FitOrder(specification, false, null, seed, true, null);
    }

    /** The same, to be compared with others rather than served. */
    public FitOrder forComparison(String label) {
        return new FitOrder(specification, reuseSpecification, variant, seed, false, label);
    }
}
