/** Who changed what, and when. */
@NullMarked
package org.borderwave.history;

import org.jspecify.annotations.NullMarked;
