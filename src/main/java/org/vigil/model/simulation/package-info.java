/** The paper's published model, the cohorts it generates, and the starter model made from it. */
@NullMarked
package org.vigil.model.simulation;

import org.jspecify.annotations.NullMarked;
