/** Arrangements between operators under MoU paragraph 4: their terms, their course and the cells they cover. */
@NullMarked
package org.borderwave.arrangement;

import org.jspecify.annotations.NullMarked;
