/** A patient's clinical history, and the rules that turn it into the model's rows. */
@NullMarked
package org.vigil.model.history;

import org.jspecify.annotations.NullMarked;
