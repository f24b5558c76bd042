package org.borderwave.rules;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.LocalDate;
import org.borderwave.page.FormState;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;

/** A regulator's notice of withdrawal from the MoU. */
@Named
@ViewScoped
public class WithdrawalPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private WithdrawalService withdrawals;

    private final FormState form = new FormState();
    private LocalDate earliest;
    private String lastDay = "";
    private String reason = "";
    private boolean meant;

    @PostConstruct
    void load() {
        earliest = withdrawals.earliestLastDay();
    }

    public void give() {
        form.submit("Your notice is recorded, and everyone has been told.", () -> {
            var faults = new Faults();
            LocalDate day = new Typed(faults).day("lastDay", lastDay);
            if (!meant) {
                faults.add("meant", "Tick the box to give notice.");
            }
            faults.throwIfAny();
            withdrawals.giveNotice(day, reason);
            return RuleNews.RULES_PAGE;
        });
    }

    public void retract() {
        form.submit("Your notice is retracted.", () -> {
            withdrawals.retract();
            return RuleNews.RULES_PAGE;
        });
    }

    public FormState getForm() {
        return form;
    }

    public LocalDate getEarliest() {
        return earliest;
    }

    public String getLastDay() {
        return lastDay;
    }

    public void setLastDay(String lastDay) {
        this.lastDay = lastDay;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    public boolean isMeant() {
        return meant;
    }

    public void setMeant(boolean meant) {
        this.meant = meant;
    }
}
