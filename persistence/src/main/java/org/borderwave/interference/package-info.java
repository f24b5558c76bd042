/** Reports of interference, and their resolution between licensees (MoU 7.4). */
@NullMarked
package org.borderwave.interference;

import org.jspecify.annotations.NullMarked;
