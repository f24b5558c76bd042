package org.borderwave.page;

import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.omnifaces.util.Faces;

/** Answers whatever a page throws with a status, for ajax too, where Faces would send the exception's text. */
final class ProblemHandler extends ExceptionHandlerWrapper {
    ProblemHandler(ExceptionHandler wrapped) {
        super(wrapped);
    }

    @Override
    public void handle() {
        Iterator<ExceptionQueuedEvent> events =
                getUnhandledExceptionQueuedEvents().iterator();
        if (!events.hasNext()) {
            getWrapped().handle();
            return;
        }
        Throwable thrown = events.next().getContext().getException();
        events.remove();
        events.forEachRemaining(event -> events.remove());
        try {
            ErrorResponses.send(thrown, Faces.getRequest(), Faces.getResponse());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        FacesContext.getCurrentInstance().responseComplete();
    }
}
