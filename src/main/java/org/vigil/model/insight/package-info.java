/** What follows from one man's posterior: its history and evidence, projections, and biopsy plans. */
@NullMarked
package org.vigil.model.insight;

import org.jspecify.annotations.NullMarked;
