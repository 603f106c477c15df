/** The clinic list: every patient at a glance, from summaries that are kept up to date. */
@NullMarked
package org.vigil.clinic;

import org.jspecify.annotations.NullMarked;
