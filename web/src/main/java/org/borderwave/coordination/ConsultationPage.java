package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.borderwave.discussion.DiscussionPanel;
import org.borderwave.page.Query;

/** A case as a consulted licensee sees it. */
@Named
@ViewScoped
public class ConsultationPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ConsultationService consultations;

    private ConsultationView view;
    private DiscussionPanel discussion;

    @PostConstruct
    void load() {
        long id = Query.id();
        view = consultations.get(id, Query.optionalId("item"));
        discussion = new DiscussionPanel(text -> {
            consultations.reply(id, text);
            return "/cases/consultation.xhtml?id=" + id;
        });
    }

    public ConsultationView getView() {
        return view;
    }

    public DiscussionPanel getDiscussion() {
        return discussion;
    }
}
