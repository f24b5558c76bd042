/** What all pages share: forms, tables, formats and errors. */
@NullMarked
package org.borderwave.page;

import org.jspecify.annotations.NullMarked;
