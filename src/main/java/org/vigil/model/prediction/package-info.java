/** One man's answer, by reweighting stored draws. */
@NullMarked
package org.vigil.model.prediction;

import org.jspecify.annotations.NullMarked;
