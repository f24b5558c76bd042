/** Keeps the database schema up to date. */
@NullMarked
package org.borderwave.schema;

import org.jspecify.annotations.NullMarked;
