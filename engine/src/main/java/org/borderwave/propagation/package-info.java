/** Recommendation ITU-R P.1546-6 at 50 % of locations. */
@NullMarked
package org.borderwave.propagation;

import org.jspecify.annotations.NullMarked;
