/** What Prometheus is told, beyond Spring's own measures. None of it concerns a single patient. */
@NullMarked
package org.vigil.metrics;

import org.jspecify.annotations.NullMarked;
