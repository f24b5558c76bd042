package org.borderwave.rules;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.FormState;

/** The rules in force, and the other sets. */
@Named
@ViewScoped
public class RulesPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RuleService rules;

    private final FormState form = new FormState();
    private RuleSetView view;
    private List<RuleSetRow> sets;

    @PostConstruct
    void load() {
        view = rules.inForce();
        sets = rules.list();
    }

    public void confirm(String part) {
        form.submit("Your confirmation is recorded.", () -> {
            rules.confirm(view.row().id(), RulePart.valueOf(part));
            return RuleNews.RULES_PAGE;
        });
    }

    public RuleSetView getView() {
        return view;
    }

    public List<RuleSetRow> getSets() {
        return sets;
    }
}
