package org.borderwave.rules;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.borderwave.store.Repository;

@ApplicationScoped
public class WithdrawalRepository extends Repository<WithdrawalNotice> {
    public WithdrawalRepository() {
        super(WithdrawalNotice.class);
    }

    /** At most one for each regulator, the earliest to take effect first. */
    public List<WithdrawalNotice> standing() {
        return em.createQuery(
                        "from WithdrawalNotice where retracted = false order by lastDay, id", WithdrawalNotice.class)
                .getResultList();
    }
}
