/** Licensees' users, as their regulators manage them. */
@NullMarked
package org.borderwave.users;

import org.jspecify.annotations.NullMarked;
