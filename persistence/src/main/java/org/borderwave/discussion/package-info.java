/** Threads of comments kept with a record. */
@NullMarked
package org.borderwave.discussion;

import org.jspecify.annotations.NullMarked;
