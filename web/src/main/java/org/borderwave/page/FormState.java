package org.borderwave.page;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.borderwave.problem.Unconfirmed;
import org.omnifaces.util.Faces;

/** Runs a form's action and holds what came of it: an error for each field, or warnings to confirm. */
public class FormState implements Serializable {
    private static final long serialVersionUID = 1;

    private Map<String, String> errors = Map.of();
    private List<String> warnings = List.of();

    /** On success, goes to the address that the action returns and shows the message there. Otherwise stays put. */
    public void submit(String success, Supplier<String> action) {
        attempt(() -> {
            String address = action.get();
            Faces.getFlash().setKeepMessages(true);
            say(FacesMessage.SEVERITY_INFO, success);
            Faces.redirect(Faces.getRequestContextPath() + address);
        });
    }

    /** Runs an action that stays on the page. */
    public void attempt(Runnable action) {
        clear();
        try {
            action.run();
        } catch (Rejected rejected) {
            errors = rejected.byField();
            say(FacesMessage.SEVERITY_ERROR, "Nothing was saved. Correct what is marked below.");
        } catch (Unconfirmed unconfirmed) {
            warnings = unconfirmed.warnings();
        } catch (Conflict conflict) {
            say(FacesMessage.SEVERITY_ERROR, conflict.getMessage());
        }
    }

    public void clear() {
        errors = Map.of();
        warnings = List.of();
    }

    public Map<String, String> getErrors() {
        return errors;
    }

    /** Read these before the next action, which clears them. */
    public List<String> getWarnings() {
        return warnings;
    }

    private static void say(FacesMessage.Severity severity, String text) {
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(severity, text, null));
    }
}
