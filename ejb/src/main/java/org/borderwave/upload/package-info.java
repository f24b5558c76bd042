/** Files that users send, several at a time. */
@NullMarked
package org.borderwave.upload;

import org.jspecify.annotations.NullMarked;
