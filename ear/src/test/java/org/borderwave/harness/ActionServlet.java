package org.borderwave.harness;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.borderwave.harness.inside.Action;
import org.borderwave.harness.inside.Wire;

/** Runs a test's action under the caller's login. It is added to the tests' copy of the EAR only. */
@WebServlet(ActionServlet.PATH)
public class ActionServlet extends HttpServlet {
    static final String PATH = "/test-action";

    private static final long serialVersionUID = 1L;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        try {
            var action = (Action<?>) Wire.read(request.getInputStream().readAllBytes());
            response.getOutputStream().write(Wire.write(run(action)));
        } catch (ClassNotFoundException e) {
            throw new ServletException(e);
        }
    }

    private static Wire.Outcome run(Action<?> action) throws IOException {
        try {
            if (!action.getClass().isRecord()) {
                inject(action, action.getClass());
            }
            return new Wire.Outcome(Wire.write(action.run()), false, "");
        } catch (Exception | AssertionError e) {
            var trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return new Wire.Outcome(portable(e, trace.toString()), true, trace.toString());
        }
    }

    private static byte[] portable(Throwable thrown, String trace) throws IOException {
        try {
            return Wire.write(thrown);
        } catch (IOException e) {
            return Wire.write(new IllegalStateException(trace));
        }
    }

    private static <T> void inject(Object action, Class<T> type) {
        BeanManager beans = CDI.current().getBeanManager();
        beans.getInjectionTargetFactory(beans.createAnnotatedType(type))
                .createInjectionTarget(null)
                .inject(type.cast(action), beans.createCreationalContext(null));
    }
}
