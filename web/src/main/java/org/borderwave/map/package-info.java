/** Data for the maps. */
@NullMarked
package org.borderwave.map;

import org.jspecify.annotations.NullMarked;
