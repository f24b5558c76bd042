package org.borderwave.pci;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.problem.NotFound;
import org.borderwave.store.Page;
import org.borderwave.store.PageRequest;
import org.borderwave.text.Formats;

/** A plan's preview, and the record of it once applied. */
@Named
@ViewScoped
public class PlanPage implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int LEFTOVERS_SHOWN = 100;

    @Inject
    private PciPlanService plans;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private PlanView plan;
    private TableModel<PlanView.Move> table;
    private TableModel<PlanView.Leftover> leftovers;

    @PostConstruct
    void load() {
        if (user.isRegulator()) {
            throw new NotFound();
        }
        plan = plans.get(Query.id());
        table = new TableModel<>(
                request -> part(plan.moves(), request),
                "pci-plan-" + plan.id(),
                List.of(
                        "Station",
                        "Sector",
                        "Technology",
                        "Frequency (MHz)",
                        "Old PCI",
                        "New PCI",
                        "In the site’s group of three"),
                move -> List.of(Arrays.asList(
                        move.cell().station(),
                        move.cell().sector(),
                        move.change().channel().technology().name(),
                        move.change().channel().centreMhz(),
                        move.change().from(),
                        move.change().to(),
                        move.change().inGroup() ? "yes" : "no")));
        leftovers = new TableModel<>(
                request -> part(plan.leftovers(), request),
                "pci-plan-" + plan.id() + "-left",
                List.of("Station", "Sector", "Finding", "Why it stays"),
                left -> List.of(Arrays.asList(
                        left.cell().station(),
                        left.cell().sector(),
                        left.kind().label(),
                        left.obstacle().reason())));
    }

    public void apply() {
        form.submit("The plan is applied, and the findings are up to date.", () -> {
            plans.apply(plan.id());
            return PciLinks.toPlan(plan.id());
        });
    }

    public void planAgain() {
        form.submit(PlannerPage.PROPOSED, () -> PciLinks.toPlan(plans.propose(plan.stationIds())));
    }

    public String getScope() {
        List<Long> stationIds = plan.stationIds();
        return stationIds == null ? "your whole network" : Formats.count(stationIds.size(), "station");
    }

    public String getOutcome() {
        return Formats.count(plan.moves().size(), "PCI change") + ", clearing findings at "
                + Formats.count(plan.cellsHelped(), "cell");
    }

    public List<PlanView.Leftover> getFirstLeftovers() {
        return plan.leftovers().stream().limit(LEFTOVERS_SHOWN).toList();
    }

    private static <T> Page<T> part(List<T> all, PageRequest request) {
        return new Page<>(
                all.stream().skip(request.first()).limit(request.size()).toList(), all.size());
    }

    public PlanView getPlan() {
        return plan;
    }

    public TableModel<PlanView.Move> getTable() {
        return table;
    }

    public TableModel<PlanView.Leftover> getLeftovers() {
        return leftovers;
    }
}
