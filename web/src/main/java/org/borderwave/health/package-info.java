/** Whether the portal is fit to take requests. */
@NullMarked
package org.borderwave.health;

import org.jspecify.annotations.NullMarked;
