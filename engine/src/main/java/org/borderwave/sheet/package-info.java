/** Tables of text and numbers, read from and written to CSV and XLSX. */
@NullMarked
package org.borderwave.sheet;

import org.jspecify.annotations.NullMarked;
