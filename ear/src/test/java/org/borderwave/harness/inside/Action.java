package org.borderwave.harness.inside;

import java.io.Serializable;

/**
 * Test code that runs inside WildFly, in the EJB module, as the calling user. Only top-level classes of this package
 * are deployed. An action carries its arguments in its fields; fields marked {@code @Inject} are filled in there.
 */
public interface Action<T> extends Serializable {
    T run() throws Exception;
}
