/** Ground heights from one-degree tiles. */
@NullMarked
package org.borderwave.terrain;

import org.jspecify.annotations.NullMarked;
