/** Which terms the model has, and the names and order of its parameters. */
@NullMarked
package org.vigil.model.specification;

import org.jspecify.annotations.NullMarked;
