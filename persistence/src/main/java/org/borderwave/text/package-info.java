/** Dates and numbers for people. */
@NullMarked
package org.borderwave.text;

import org.jspecify.annotations.NullMarked;
