/** Licensees and the spectrum they hold. */
@NullMarked
package org.borderwave.licence;

import org.jspecify.annotations.NullMarked;
