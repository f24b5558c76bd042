package org.borderwave.rules;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.function.LongConsumer;
import org.borderwave.access.CallerService;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.jspecify.annotations.Nullable;

/** One rule set, with its impact and the step that the viewer can take. */
@Named
@ViewScoped
public class RuleSetPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RuleService rules;

    @Inject
    private RuleReviewService review;

    @Inject
    private CallerService callers;

    private final FormState form = new FormState();
    private RuleSetView view;
    private @Nullable ImpactView impact;
    private boolean own;
    private String reason = "";

    @PostConstruct
    void load() {
        view = rules.get(Query.id());
        own = callers.whoAmI().country() == view.row().proposer();
        if (view.row().state().open()) {
            poll();
        }
    }

    public void poll() {
        impact = review.impact(view.row().id());
    }

    public void recount() {
        step("The count has started again.", review::recount);
    }

    public void propose() {
        step("The rule set is proposed.", id -> review.propose(id, view.version()));
    }

    public void approve() {
        step("The rule set is approved.", review::approve);
    }

    public void refuse() {
        step("Your refusal is recorded.", id -> review.refuse(id, reason));
    }

    public void withdraw() {
        form.submit(isDraft() ? "The draft is discarded." : "The proposal is withdrawn.", () -> {
            review.withdraw(view.row().id());
            return RuleNews.RULES_PAGE;
        });
    }

    private void step(String success, LongConsumer action) {
        form.submit(success, () -> {
            action.accept(view.row().id());
            return RuleNews.linkTo(view.row().id());
        });
    }

    public boolean isDraft() {
        return view.row().state() == RuleSetState.DRAFT;
    }

    public FormState getForm() {
        return form;
    }

    public RuleSetView getView() {
        return view;
    }

    public @Nullable ImpactView getImpact() {
        return impact;
    }

    public boolean isOwn() {
        return own;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }
}
