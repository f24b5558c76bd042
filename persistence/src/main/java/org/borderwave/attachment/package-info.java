/** Files kept with a record, and served only through that record's service. */
@NullMarked
package org.borderwave.attachment;

import org.jspecify.annotations.NullMarked;
