package org.borderwave.station;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.borderwave.access.CurrentUser;
import org.borderwave.antenna.AntennaRow;
import org.borderwave.antenna.AntennaService;
import org.borderwave.licence.LicenceService;
import org.borderwave.notice.Links;
import org.borderwave.page.Choice;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.problem.Forbidden;
import org.borderwave.problem.Rejected;
import org.jspecify.annotations.Nullable;

/** Registers a station or, given an id, changes one. */
@Named
@ViewScoped
public class StationEditPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private StationService stations;

    @Inject
    private RegisterService register;

    @Inject
    private LicenceService licences;

    @Inject
    private AntennaService antennas;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private StationFields fields;
    private @Nullable Long id;
    private long version;
    private @Nullable Long licenseeId;
    private List<FrequencyRange> spectrum = List.of();
    private List<AntennaRow> library = List.of();
    private String title = "Register a station";

    @PostConstruct
    void load() {
        licenseeId = user.getCaller().party().licenseeId();
        loadLicensee();
        id = Query.optionalId("id");
        if (id == null) {
            fields = StationFields.blank(
                    spectrum.isEmpty() ? new CarrierFields() : CarrierFields.filling(spectrum.get(0)));
            return;
        }
        StationView station = register.station(id);
        if (user.isRegulator() || station.withdrawn()) {
            throw new Forbidden("Only its licensee can change a station, and only until it is withdrawn.");
        }
        version = station.version();
        title = "Edit " + station.name();
        fields = StationFields.of(station.draft());
    }

    public void changeLicensee() {
        loadLicensee();
        fields.getCells().forEach(cell -> cell.getPattern().forgetLibrary());
    }

    public void choosePattern(CellFields cell) {
        library.stream()
                .filter(antenna -> PatternFields.choiceOf(antenna)
                        .value()
                        .equals(cell.getPattern().getKind()))
                .findFirst()
                .ifPresent(antenna -> cell.setReference(antenna.reference()));
    }

    private void loadLicensee() {
        library = licenseeId == null ? List.of() : antennas.choicesFor(licenseeId);
        spectrum = licenseeId == null ? List.of() : licences.spectrumOf(licenseeId);
    }

    public void save() {
        save(List.of());
    }

    public void confirm() {
        save(form.getWarnings());
    }

    private void save(List<String> confirmed) {
        form.submit("The station is saved, and its cells are assessed.", () -> {
            if (licenseeId == null) {
                throw new Rejected("LICENSEE", "Choose the licensee that the station belongs to.");
            }
            StationDraft draft = read(licenseeId);
            if (id == null) {
                return Links.toStation(stations.register(licenseeId, draft));
            }
            stations.change(id, version, draft, confirmed);
            return Links.toStation(id);
        });
    }

    private StationDraft read(long owner) {
        var faults = new Faults();
        StationDraft draft = fields.read(
                new Typed(faults), user.getCaller().country(), antennaId -> antennas.patternFor(owner, antennaId));
        Map<String, String> mistyped = faults.byField();
        if (!mistyped.isEmpty()) {
            boolean placed =
                    !mistyped.containsKey(StationFields.LATITUDE) && !mistyped.containsKey(StationFields.LONGITUDE);
            stations.faults(owner, id, draft).forEach((field, message) -> {
                if (placed || !field.equals(Parameter.POSITION.name())) {
                    faults.add(field, message);
                }
            });
        }
        faults.throwIfAny();
        return draft;
    }

    public void addCell() {
        form.clear();
        fields.addCell();
    }

    public void removeCell(CellFields cell) {
        form.clear();
        fields.getCells().remove(cell);
    }

    public void addCarrier(CellFields cell) {
        form.clear();
        cell.getCarriers().add(new CarrierFields());
    }

    public void removeCarrier(CellFields cell, CarrierFields carrier) {
        form.clear();
        cell.getCarriers().remove(carrier);
    }

    /** The version goes with the shape, so that text typed before someone else's edit still meets a conflict. */
    public String getShape() {
        return version + "/" + fields.shape();
    }

    public void reshape() {
        String[] parts = Query.text("shape").split("/", 2);
        if (parts.length == 2 && parts[0].matches("[0-9]{1,18}")) {
            version = Long.parseLong(parts[0]);
            fields.reshape(parts[1]);
        }
    }

    public List<Choice> getPolarisations() {
        return Choice.of(Polarisation.values(), Polarisation::label);
    }

    public List<Choice> getTechnologies() {
        return Choice.of(Technology.values(), value -> value == Technology.OTHER ? "Other" : value.name());
    }

    public List<Choice> getDuplexes() {
        return Choice.of(Duplex.values(), Duplex::name);
    }

    public FormState getForm() {
        return form;
    }

    public StationFields getFields() {
        return fields;
    }

    public String getTitle() {
        return title;
    }

    public @Nullable Long getId() {
        return id;
    }

    public List<AntennaRow> getLibrary() {
        return library;
    }

    public List<FrequencyRange> getSpectrum() {
        return spectrum;
    }

    public @Nullable Long getLicenseeId() {
        return licenseeId;
    }

    public void setLicenseeId(@Nullable Long licenseeId) {
        this.licenseeId = licenseeId;
    }
}
