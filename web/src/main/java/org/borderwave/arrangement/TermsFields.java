package org.borderwave.arrangement;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borderwave.problem.Faults;
import org.borderwave.station.CellRow;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;

/** All the terms as typed. */
public class TermsFields implements Serializable {
    private static final long serialVersionUID = 1;

    private final List<DirectionFields> directions;
    private final List<PciField> pcis;
    private final List<Tick> ownCells = new ArrayList<>();
    private final List<Tick> files = new ArrayList<>();
    private String text = "";

    /** Both directions, everywhere, on the parties' first common block. */
    TermsFields(List<Holder> parties, LocalDate today) {
        FrequencyRange range =
                Holder.commonTo(parties).ranges().stream().findFirst().orElse(Holder.BAND);
        directions = Stream.of(Country.values())
                .map(from -> new DirectionFields(from, range, today))
                .toList();
        directions.forEach(fields -> fields.setArea(AreaKind.EVERYWHERE.name()));
        pcis = parties.stream().map(party -> new PciField(party, "")).toList();
    }

    void fill(VersionView version, long ownId) {
        Terms terms = version.terms();
        directions.forEach(fields -> fields.setArea(DirectionFields.NO_TERMS));
        for (Direction direction : terms.directions()) {
            DirectionFields fields = from(direction.from());
            fields.fill(direction);
            for (NamedCell cell : direction.area().cells()) {
                if (cell.licenseeId() == ownId) {
                    ownCells.add(new Tick(cell.cellId(), cell.title(), "Named again as it now stands", true));
                } else {
                    fields.offer(cell);
                }
            }
        }
        pcis.forEach(field ->
                field.setText(terms.pcis().getOrDefault(field.getParty().id(), "")));
        version.files().forEach(file -> files.add(new Tick(file.id(), "Keep " + file.name(), "", true)));
        text = terms.text();
    }

    /** Replaces the cells on offer, keeping those that are ticked. */
    void offer(List<CellRow> found) {
        ownCells.removeIf(tick -> !tick.isTicked());
        Set<Long> ticked = Tick.ids(ownCells, true);
        found.stream()
                .filter(row -> !ticked.contains(row.id()))
                .forEach(row -> ownCells.add(new Tick(
                        row.id(),
                        row.station() + ", sector " + row.sector(),
                        row.standing().label(),
                        false)));
    }

    Proposal read() {
        var faults = new Faults();
        List<Direction> read = directions.stream()
                .flatMap(fields -> fields.read(faults).stream())
                .toList();
        faults.throwIfAny();
        Map<Long, String> assigned = pcis.stream()
                .filter(field -> !field.getText().isBlank())
                .collect(Collectors.toMap(field -> field.getParty().id(), PciField::getText));
        return new Proposal(new Terms(read, assigned, text), Tick.ids(ownCells, true), Tick.ids(files, false));
    }

    public DirectionFields from(Country country) {
        return directions.stream()
                .filter(fields -> fields.getFrom() == country)
                .findFirst()
                .orElseThrow();
    }

    public List<DirectionFields> getDirections() {
        return directions;
    }

    public List<PciField> getPcis() {
        return pcis;
    }

    public List<Tick> getOwnCells() {
        return ownCells;
    }

    public List<Tick> getFiles() {
        return files;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
