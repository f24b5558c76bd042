/** The exchange files of the HCM Agreement, Annex 2A (MoU 7.1). */
@NullMarked
package org.borderwave.hcm;

import org.jspecify.annotations.NullMarked;
