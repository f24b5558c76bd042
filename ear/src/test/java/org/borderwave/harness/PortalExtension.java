package org.borderwave.harness;

import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;

/** Opens the servers before Arquillian looks for them, and shows the server's side of a failed test. */
final class PortalExtension implements BeforeAllCallback, BeforeEachCallback, AfterTestExecutionCallback {
    private static final Namespace NAMESPACE = Namespace.create(PortalExtension.class);

    @Override
    public void beforeAll(ExtensionContext context) {
        // Arquillian reports a failed deployment for the first class only, and would let the others run.
        if (context.getRoot().getStore(NAMESPACE).get(TestStack.class) != null && !DeployOnce.succeeded()) {
            throw new IllegalStateException("The EAR is not deployed; the first failure says why.");
        }
        openOnce(context, TestStack.class, TestStack::open);
        openOnce(context, Chromium.class, () -> Chromium.SHARED);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        context.getStore(NAMESPACE).put(ServerLog.class, TestStack.get().logFromNow());
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            String name = context.getRequiredTestClass().getSimpleName() + "."
                    + context.getRequiredTestMethod().getName();
            ServerLog log = context.getStore(NAMESPACE).get(ServerLog.class, ServerLog.class);
            log.errors().ifPresent(errors -> System.err.println(name + " failed." + errors));
            Chromium.SHARED.captureFailure(name);
        }
    }

    /** JUnit remembers a failure to open, and closes the resource when the run ends. */
    private static void openOnce(ExtensionContext context, Class<?> key, Callable<AutoCloseable> opener) {
        context.getRoot().getStore(NAMESPACE).getOrComputeIfAbsent(key, unused -> {
            try {
                return opener.call();
            } catch (Exception e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
        });
    }
}
