/** What waits for the caller. */
@NullMarked
package org.borderwave.home;

import org.jspecify.annotations.NullMarked;
