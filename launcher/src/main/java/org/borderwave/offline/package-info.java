/** The commands that need no server. */
@NullMarked
package org.borderwave.offline;

import org.jspecify.annotations.NullMarked;
