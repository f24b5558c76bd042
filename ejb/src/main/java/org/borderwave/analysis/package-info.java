/** Why a cell has its verdict, and what would change it. */
@NullMarked
package org.borderwave.analysis;

import org.jspecify.annotations.NullMarked;
