package org.borderwave.arrangement;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;

@Named
@ViewScoped
public class ArrangementsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ArrangementService arrangements;

    @Inject
    private ThirdPartyService thirdParties;

    @Inject
    private CurrentUser user;

    private TableModel<ArrangementRow> table;
    private List<ThirdPartyNotice> notices;

    @PostConstruct
    void load() {
        Stage stage = Query.choice("stage", Stage.class);
        table = new TableModel<>(
                request -> arrangements.list(stage, request),
                "arrangements",
                List.of("Reference", "Title", "Parties", "Spectrum", "Stage", "Next"),
                row -> List.of(Arrays.asList(
                        row.reference(),
                        row.title(),
                        row.partyNames(),
                        row.spectrum().toString(),
                        row.stage().label(),
                        row.next())));
        notices = user.isRegulator() ? List.of() : thirdParties.notices();
    }

    public List<Choice> getStages() {
        return Choice.of(Stage.values(), Stage::label);
    }

    public TableModel<ArrangementRow> getTable() {
        return table;
    }

    public List<ThirdPartyNotice> getNotices() {
        return notices;
    }
}
