package org.borderwave.station;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.access.CurrentUser;
import org.borderwave.antenna.AntennaService;
import org.borderwave.page.Typed;
import org.borderwave.pci.PciSuggestion;
import org.borderwave.pci.PciSuggestionService;
import org.borderwave.problem.Conflict;
import org.borderwave.problem.Faults;
import org.borderwave.store.Json;
import org.jspecify.annotations.Nullable;
import org.primefaces.PrimeFaces;

/** Answers the station form's script with free PCIs for what has been typed so far. */
@Named
@ViewScoped
public class PciHints implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private PciSuggestionService service;

    @Inject
    private CurrentUser user;

    @Inject
    private AntennaService antennas;

    // The same question is not asked twice running, since each counts toward the hour's limit.
    private @Nullable StationDraft asked;
    private List<PciSuggestion> answer = List.of();

    public void suggest(StationEditPage page) {
        Long licenseeId = page.getLicenseeId();
        if (licenseeId == null) {
            return;
        }
        StationDraft draft = page.getFields()
                .read(
                        new Typed(new Faults()),
                        user.getCaller().country(),
                        antennaId -> antennas.patternFor(licenseeId, antennaId));
        try {
            if (!draft.equals(asked)) {
                answer = service.suggest(licenseeId, page.getId(), draft);
                asked = draft;
            }
            PrimeFaces.current().ajax().addCallbackParam("suggestions", Json.write(answer));
        } catch (Conflict overTheLimit) {
            PrimeFaces.current().ajax().addCallbackParam("refusal", overTheLimit.getMessage());
        }
    }
}
