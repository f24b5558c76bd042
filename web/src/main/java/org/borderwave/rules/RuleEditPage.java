package org.borderwave.rules;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.problem.Forbidden;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** A new draft of a rule set, or a draft being edited. */
@Named
@ViewScoped
public class RuleEditPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RuleService rules;

    @Inject
    private RuleReviewService review;

    private final FormState form = new FormState();
    private @Nullable RuleSetView edited;
    private RuleFields fields;

    @PostConstruct
    void load() {
        fields = new RuleFields(review.startingPoint());
        Long id = Query.optionalId("id");
        if (id == null) {
            fields.getText().put("name", "");
            fields.getText().put("from", "");
            return;
        }
        edited = rules.get(id);
        if (edited.row().state() != RuleSetState.DRAFT) {
            throw new Forbidden("Only a draft can be edited.");
        }
        fields = new RuleFields(edited.asDraft());
    }

    public void save() {
        form.submit("The draft is saved. Check its impact, then propose it.", () -> {
            var faults = new Faults();
            RuleDraft draft = fields.read(new Typed(faults));
            review.check(draft).forEach(faults::add);
            faults.throwIfAny();
            if (edited == null) {
                return RuleNews.linkTo(review.draft(draft));
            }
            review.redraft(edited.row().id(), edited.version(), draft);
            return RuleNews.linkTo(edited.row().id());
        });
    }

    public String getTitle() {
        return edited == null ? "Draft new rules" : "Edit the draft";
    }

    public List<Choice> getDepths() {
        return List.of(new Choice("0", "None"), new Choice("6", "6 km"), new Choice("9", "9 km"));
    }

    public List<Choice> getCountries() {
        return Choice.of(Country.values(), country -> country == Country.IRELAND ? "Ireland" : "UK");
    }

    public FormState getForm() {
        return form;
    }

    public RuleFields getFields() {
        return fields;
    }
}
