/** What entities and repositories share. */
@NullMarked
package org.borderwave.store;

import org.jspecify.annotations.NullMarked;
