package org.borderwave.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.matcher.ElementMatchers;
import org.borderwave.harness.inside.Action;
import org.borderwave.harness.inside.ServiceCall;
import org.borderwave.harness.inside.Wire;

/** Reaches a server over HTTP, with a bearer token or without. Safe to share between threads. */
public final class Client {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String baseUrl;
    private final Supplier<String> token;
    private final Map<Class<?>, Object> services = new ConcurrentHashMap<>();

    public Client(String baseUrl) {
        this(baseUrl, null);
    }

    public Client(String baseUrl, Supplier<String> token) {
        this.baseUrl = baseUrl;
        this.token = token;
    }

    /** A stand-in for a bean, whose public methods call the real one in WildFly and throw what it throws. */
    public <T> T service(Class<T> type) {
        return type.cast(services.computeIfAbsent(type, this::proxy));
    }

    /** Runs an action in WildFly and returns its result. */
    @SuppressWarnings("unchecked")
    public <T> T run(Action<T> action) {
        try {
            return (T) call(action);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    /** Headers are given as name, value, name, value. */
    public Reply get(String path, String... headers) {
        return send("GET", path, new byte[0], headers);
    }

    public Reply send(String method, String path, byte[] body, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(baseUrl + path))
                .timeout(Duration.ofMinutes(3))
                .header("Accept", "*/*")
                .method(method, BodyPublishers.ofByteArray(body));
        if (token != null) {
            request.header("Authorization", "Bearer " + token.get());
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            return new Reply(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private Object call(Action<?> action) throws Throwable {
        Reply reply = send("POST", ActionServlet.PATH, Wire.write(action));
        if (reply.status() != 200) {
            throw new IllegalStateException("WildFly answered " + reply.status() + " to " + action);
        }
        var outcome = (Wire.Outcome) Wire.read(reply.bytes());
        if (!outcome.thrown()) {
            return Wire.read(outcome.value());
        }
        Throwable thrown;
        try {
            thrown = (Throwable) Wire.read(outcome.value());
        } catch (ClassNotFoundException | IOException e) {
            throw new IllegalStateException(outcome.trace(), e);
        }
        // The server's frames are mostly its interceptors'; the test's line is the one a reader wants.
        throw thrown.fillInStackTrace();
    }

    private Object proxy(Class<?> type) {
        InvocationHandler handler = (proxy, method, arguments) -> call(new ServiceCall(
                type,
                method.getName(),
                List.of(method.getParameterTypes()),
                arguments == null ? List.of() : Arrays.asList(arguments)));
        try {
            return new ByteBuddy()
                    .subclass(type)
                    .method(ElementMatchers.not(ElementMatchers.isDeclaredBy(Object.class)))
                    .intercept(InvocationHandlerAdapter.of(handler))
                    .make()
                    .load(type.getClassLoader())
                    .getLoaded()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " needs a constructor without parameters", e);
        }
    }
}
