/** PostgreSQL, Keycloak and WildFly as local processes. */
@NullMarked
package org.borderwave.stack;

import org.jspecify.annotations.NullMarked;
