/** Positions, countries, coasts and the lines on which limits apply. */
@NullMarked
package org.borderwave.territory;

import org.jspecify.annotations.NullMarked;
