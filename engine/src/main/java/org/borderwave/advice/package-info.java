/** The least change that would spare a cell coordination. */
@NullMarked
package org.borderwave.advice;

import org.jspecify.annotations.NullMarked;
