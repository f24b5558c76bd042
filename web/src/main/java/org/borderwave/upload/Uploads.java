package org.borderwave.upload;

import jakarta.faces.application.FacesMessage;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Rejected;
import org.omnifaces.util.Faces;

/** The files of a form that holds a {@code bw:upload}. */
public final class Uploads {
    private Uploads() {}

    /** Hands the files to a service, and opens the page again with a message for the good ones and each bad one. */
    public static void submit(Function<List<Upload>, UploadOutcome> service, String takenPrefix, String address)
            throws IOException, ServletException {
        try {
            UploadOutcome outcome = service.apply(sent());
            if (!outcome.taken().isEmpty()) {
                say(FacesMessage.SEVERITY_INFO, takenPrefix + String.join(", ", outcome.taken()) + ".");
            }
            outcome.refusals().forEach(refusal -> say(FacesMessage.SEVERITY_ERROR, refusal));
        } catch (Rejected | Conflict problem) {
            say(FacesMessage.SEVERITY_ERROR, problem.getMessage());
        }
        Faces.getFlash().setKeepMessages(true);
        Faces.redirect(Faces.getRequestContextPath() + address);
    }

    private static List<Upload> sent() throws IOException, ServletException {
        List<Upload> files = new ArrayList<>();
        for (Part part : Faces.getRequest().getParts()) {
            String name = part.getSubmittedFileName();
            if (name != null && !name.isEmpty()) {
                try (InputStream content = part.getInputStream()) {
                    files.add(new Upload(name, content.readAllBytes()));
                }
            }
        }
        return files;
    }

    private static void say(FacesMessage.Severity severity, String text) {
        Faces.getContext().addMessage(null, new FacesMessage(severity, text, null));
    }
}
