/** Coordination cases (MoU 7) and the list of coordinated stations (MoU 6). */
@NullMarked
package org.borderwave.coordination;

import org.jspecify.annotations.NullMarked;
