package org.borderwave.discussion;

import java.io.Serializable;
import org.borderwave.page.FormState;

/** The state behind parts/discussion.xhtml. The page's own service stores the comments. */
public class DiscussionPanel implements Serializable {
    private static final long serialVersionUID = 1;

    /** Stores a comment, and returns the address to go to. */
    public interface Store extends Serializable {
        String add(String text);
    }

    private final FormState form = new FormState();
    private final Store store;
    private String text = "";

    public DiscussionPanel(Store store) {
        this.store = store;
    }

    public void post() {
        form.submit("Your comment is added.", () -> store.add(text));
    }

    public FormState getForm() {
        return form;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
