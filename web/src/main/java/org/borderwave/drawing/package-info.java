/** Charts and polar plots, drawn on the server as SVG. */
@NullMarked
package org.borderwave.drawing;

import org.jspecify.annotations.NullMarked;
