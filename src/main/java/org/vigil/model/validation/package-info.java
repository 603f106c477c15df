/** How well a fit predicts the states that pathology revealed, beside the paper's two comparators. */
@NullMarked
package org.vigil.model.validation;

import org.jspecify.annotations.NullMarked;
