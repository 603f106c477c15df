/** The commands that simulate a cohort and run the paper's simulation study. */
@NullMarked
package org.vigil.study;

import org.jspecify.annotations.NullMarked;
