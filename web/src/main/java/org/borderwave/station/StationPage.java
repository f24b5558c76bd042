package org.borderwave.station;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.borderwave.notice.Links;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;

/** A station, with each cell's verdict. */
@Named
@ViewScoped
public class StationPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private RegisterService register;

    @Inject
    private StationService stations;

    private final FormState form = new FormState();
    private StationView station;

    @PostConstruct
    void load() {
        station = register.station(Query.id());
    }

    public void withdraw() {
        List<String> confirmed = form.getWarnings();
        form.submit("The station is withdrawn. Its history stays on record.", () -> {
            stations.withdraw(station.id(), station.version(), confirmed);
            return Links.toStation(station.id());
        });
    }

    public FormState getForm() {
        return form;
    }

    public StationView getStation() {
        return station;
    }
}
