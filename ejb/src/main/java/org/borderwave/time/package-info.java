/** The injected clock. */
@NullMarked
package org.borderwave.time;

import org.jspecify.annotations.NullMarked;
