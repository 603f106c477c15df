/** The routes that explain one man's probability and look ahead from it. */
@NullMarked
package org.vigil.insights;

import org.jspecify.annotations.NullMarked;
