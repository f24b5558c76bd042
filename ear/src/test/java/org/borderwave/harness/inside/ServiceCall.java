package org.borderwave.harness.inside;

import jakarta.enterprise.inject.spi.CDI;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/** One call of a bean, through the container's proxy and so through its security and transactions. */
public record ServiceCall(Class<?> service, String method, List<Class<?>> parameterTypes, List<Object> arguments)
        implements Action<Object> {
    @Override
    public Object run() throws Exception {
        try {
            return service.getMethod(method, parameterTypes.toArray(Class<?>[]::new))
                    .invoke(CDI.current().select(service).get(), arguments.toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        }
    }
}
