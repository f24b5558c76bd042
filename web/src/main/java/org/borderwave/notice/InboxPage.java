package org.borderwave.notice;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.text.Formats;

@Named
@ViewScoped
public class InboxPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private NoticeService notices;

    private TableModel<NoticeView> table;

    @PostConstruct
    void load() {
        table = new TableModel<>(
                Query.text("show").equals("unread") ? notices::unread : notices::inbox,
                "notices",
                List.of("Sent", "Notice"),
                notice -> List.of(List.of(Formats.time(notice.sentAt()), notice.message())));
    }

    public void markAllRead() {
        new FormState().submit("All notices are marked as read.", () -> {
            notices.markAllRead();
            return "/notices/index.xhtml";
        });
    }

    public List<Choice> getFilters() {
        return List.of(new Choice("unread", "Unread"));
    }

    public TableModel<NoticeView> getTable() {
        return table;
    }
}
