/** The demo's invented data. */
@NullMarked
package org.borderwave.sample;

import org.jspecify.annotations.NullMarked;
