/** The entry point of the command line, and the commands that run the portal. */
@NullMarked
package org.borderwave.launcher;

import org.jspecify.annotations.NullMarked;
