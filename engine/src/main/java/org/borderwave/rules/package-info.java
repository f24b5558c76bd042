/** The limits and prediction settings of an agreement. */
@NullMarked
package org.borderwave.rules;

import org.jspecify.annotations.NullMarked;
