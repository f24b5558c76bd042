/** Physical cell identities under MoU paragraph 3.7: the split, findings, and plans that clear them. */
@NullMarked
package org.borderwave.pci;

import org.jspecify.annotations.NullMarked;
