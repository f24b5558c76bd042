/** Antenna patterns and the loss toward a point. */
@NullMarked
package org.borderwave.antenna;

import org.jspecify.annotations.NullMarked;
