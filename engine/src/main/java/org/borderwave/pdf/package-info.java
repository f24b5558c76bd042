/** Plain PDF documents in the house style. */
@NullMarked
package org.borderwave.pdf;

import org.jspecify.annotations.NullMarked;
