/** Contact points (MoU 4.4). */
@NullMarked
package org.borderwave.contact;

import org.jspecify.annotations.NullMarked;
