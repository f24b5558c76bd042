/** Who is calling, and whom they act for. */
@NullMarked
package org.borderwave.access;

import org.jspecify.annotations.NullMarked;
