package org.borderwave.pci;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.problem.Forbidden;
import org.borderwave.store.PageRequest;
import org.jspecify.annotations.Nullable;

/** Chooses the stations to plan and the cells to pin. */
@Named
@ViewScoped
public class PlannerPage implements Serializable {
    static final String PROPOSED = "The plan is ready to review. Nothing has changed yet.";

    private static final long serialVersionUID = 1;

    @Inject
    private PciPinService pins;

    @Inject
    private PciPlanService plans;

    @Inject
    private PlanSelection selection;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private boolean withFindingsOnly;
    private TableModel<PlannerRow> table;

    @PostConstruct
    void load() {
        if (user.isRegulator()) {
            throw new Forbidden("Each licensee plans its own PCIs.");
        }
        withFindingsOnly = !Query.text("stations").equals("all");
        table = new TableModel<>(
                request -> pins.stations(withFindingsOnly, request),
                "pcis",
                List.of("Station", "Sector", "PCIs", "Pinned"),
                station -> station.sectors().stream()
                        .map(sector -> Arrays.<@Nullable Object>asList(
                                station.name(), sector.name(), sector.pcis(), sector.pinned() ? "yes" : "no"))
                        .toList());
    }

    public void planEverything() {
        form.submit(PROPOSED, () -> PciLinks.toPlan(plans.propose(null)));
    }

    public void planSelection() {
        form.submit(PROPOSED, () -> PciLinks.toPlan(plans.propose(selection.ids())));
    }

    public void selectListed() {
        for (int first = 0; ; first += PageRequest.MAX_SIZE) {
            List<PlannerRow> rows = pins.stations(
                            withFindingsOnly,
                            new PageRequest(first, PageRequest.MAX_SIZE, "", false, table.getSearch()))
                    .items();
            selection.addAll(rows.stream().map(PlannerRow::id).toList());
            if (rows.size() < PageRequest.MAX_SIZE) {
                return;
            }
        }
    }

    public void togglePin(PlannerRow.Sector sector) {
        pins.pin(sector.cellId(), !sector.pinned());
    }

    public List<Choice> getScopes() {
        return List.of(new Choice("all", "All"));
    }

    public int getPlansAnHour() {
        return PciQuota.PLANS_AN_HOUR;
    }

    public String getTitle() {
        return "PCI planner";
    }

    public PlanSelection getSelection() {
        return selection;
    }

    public TableModel<PlannerRow> getTable() {
        return table;
    }
}
