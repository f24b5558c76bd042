/** Positions as people write them: degrees in their usual spellings, and the national grids. */
@NullMarked
package org.borderwave.grid;

import org.jspecify.annotations.NullMarked;
