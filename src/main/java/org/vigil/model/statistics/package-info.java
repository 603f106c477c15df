/** General statistics for judging predictions of a yes-or-no outcome. Nothing here knows of medicine. */
@NullMarked
package org.vigil.model.statistics;

import org.jspecify.annotations.NullMarked;
