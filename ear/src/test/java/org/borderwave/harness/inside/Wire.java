package org.borderwave.harness.inside;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Optional;

/** Java serialisation between a test and its deployment, extended to Optional. */
public final class Wire {
    /** How an action ended. The trace stands in for an exception whose classes only the server has. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Outcome(byte[] value, boolean thrown, String trace) implements Serializable {}

    private record Maybe(Object value) implements Serializable {}

    private Wire() {}

    public static byte[] write(Object value) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) {
                return object instanceof Optional<?> optional ? new Maybe(optional.orElse(null)) : object;
            }
        }) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    public static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            {
                enableResolveObject(true);
            }

            @Override
            protected Object resolveObject(Object object) {
                return object instanceof Maybe maybe ? Optional.ofNullable(maybe.value()) : object;
            }
        }) {
            return in.readObject();
        }
    }
}
