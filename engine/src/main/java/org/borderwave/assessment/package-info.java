/** From a cell to its verdict under MoU paragraph 3. */
@NullMarked
package org.borderwave.assessment;

import org.jspecify.annotations.NullMarked;
