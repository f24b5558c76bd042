package org.borderwave.rules;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** The notices of withdrawal, for every page. */
@Named
@RequestScoped
public class MouBanner {
    @Inject
    private WithdrawalService withdrawals;

    private @Nullable List<WithdrawalView> notices;

    public List<WithdrawalView> getNotices() {
        if (notices == null) {
            notices = withdrawals.standing();
        }
        return notices;
    }

    /** The one that ends the MoU. */
    public @Nullable WithdrawalView getFirst() {
        return getNotices().isEmpty() ? null : getNotices().get(0);
    }

    public boolean isEnded() {
        return getNotices().stream().anyMatch(WithdrawalView::ended);
    }

    public boolean givenBy(Country country) {
        return getNotices().stream().anyMatch(notice -> notice.country() == country);
    }
}
