/** Sites, cells and carriers, and what makes them acceptable. */
@NullMarked
package org.borderwave.station;

import org.jspecify.annotations.NullMarked;
