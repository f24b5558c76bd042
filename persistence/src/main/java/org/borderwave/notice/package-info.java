/** Each organisation's inbox. */
@NullMarked
package org.borderwave.notice;

import org.jspecify.annotations.NullMarked;
