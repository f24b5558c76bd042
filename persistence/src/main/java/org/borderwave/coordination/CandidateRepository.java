package org.borderwave.coordination;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import org.borderwave.access.Party;
import org.borderwave.station.RegisteredCell;
import org.borderwave.station.Standing;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.store.Repository;
import org.jspecify.annotations.Nullable;

/** Finds the cells that could go into a new case. */
@ApplicationScoped
public class CandidateRepository extends Repository<RegisteredCell> {
    public CandidateRepository() {
        super(RegisteredCell.class);
    }

    /** A licensee's that need coordination; for a regulator, any of its country's that is not listed or requested. */
    public Page<RegisteredCell> of(Party party, @Nullable Long licenseeId, PageRequest request) {
        return paged(
                        "c",
                        "join fetch c.station s join fetch s.licensee o join fetch c.revision join fetch c.assessment")
                .where("not c.withdrawn")
                .where("o.country = ?", party.country())
                .where("o.id = ?", party.licenseeId())
                .where("o.id = ?", licenseeId)
                .where(
                        "c.standing in ?",
                        Arrays.stream(Standing.values())
                                .filter(it -> party.isRegulator() ? it != Standing.COORDINATED : it.allowsRequest())
                                .toList())
                .where("not exists (select 1 from CaseItem i where i.cell = c and i.outcome is null)")
                .searching("s.name")
                .fetch(request, "s.name, c.sector");
    }
}
