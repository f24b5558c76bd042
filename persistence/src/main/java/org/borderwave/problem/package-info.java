/** What callers are told when they cannot have what they asked for. */
@NullMarked
package org.borderwave.problem;

import org.jspecify.annotations.NullMarked;
