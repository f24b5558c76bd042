/** Importing a file of stations: upload, mapping, preview and commit. */
@NullMarked
package org.borderwave.stationimport;

import org.jspecify.annotations.NullMarked;
