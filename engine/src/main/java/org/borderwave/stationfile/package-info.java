/** Files of stations: reading them as people save them, and writing them for spreadsheets and maps. */
@NullMarked
package org.borderwave.stationfile;

import org.jspecify.annotations.NullMarked;
