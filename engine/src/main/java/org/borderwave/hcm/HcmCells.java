package org.borderwave.hcm;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.CellFault;
import org.borderwave.station.Parameter;
import org.borderwave.station.Site;
import org.borderwave.territory.Country;
import org.borderwave.territory.Territory;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a file that are in the MoU's band, each checked as one typed in would be.
 *
 * @param cells none if there is any error
 * @param outsideBand a sentence on the records left out for being in another band
 */
public record HcmCells(
        List<HcmCell> cells,
        List<HcmFault> errors,
        List<String> notes,
        @Nullable String outsideBand) implements Serializable {

    private record Key(
            Site site,
            String sector,
            Antenna antenna,
            @Nullable HcmReference reference) {}

    public HcmCells {
        cells = List.copyOf(cells);
        errors = List.copyOf(errors);
        notes = List.copyOf(notes);
    }

    public static HcmCells of(HcmFile file, RuleSet rules) {
        HcmTransmitters transmitters = HcmTransmitters.within(file, rules.band());
        List<HcmFault> errors = new ArrayList<>(transmitters.errors());
        Map<Key, List<HcmTransmitter>> groups = new LinkedHashMap<>();
        for (HcmTransmitter each : transmitters.list()) {
            HcmRecord record = file.records().get(each.record() - 1);
            Optional<Country> country = Arrays.stream(Country.values())
                    .filter(party -> party.ituSymbol().equals(each.country()))
                    .findFirst();
            if (country.isPresent()) {
                groups.computeIfAbsent(key(each, country.get(), record), key -> new ArrayList<>())
                        .add(each);
            } else {
                errors.add(HcmFault.at(each.record(), record, HcmField.COUNTRY, "The MoU covers only IRL and G."));
            }
        }
        var check = new CellCheck(Territory.bundled(), rules);
        List<HcmCell> cells = new ArrayList<>();
        groups.forEach((key, group) -> {
            HcmCell cell = cell(file, key, group);
            check.faults(cell.cell()).forEach(fault -> errors.add(located(cell, fault)));
            cells.add(cell);
        });
        errors.sort(Comparator.comparingInt(HcmFault::record));
        return new HcmCells(
                errors.isEmpty() ? cells : List.of(),
                errors,
                transmitters.notes(),
                HcmTransmitters.outsideBand(file, rules.band()).orElse(null));
    }

    /** Two licensees can share a mast and an antenna, so in Borderwave's own records the reference tells cells apart. */
    private static Key key(HcmTransmitter each, Country country, HcmRecord record) {
        boolean own = !Remarks.parse(record.text(HcmField.REMARKS)).sector().isEmpty();
        return new Key(
                new Site(each.name(), country, each.position(), each.groundM()),
                each.sector(),
                each.antenna(),
                own ? record.reference().map(HcmReference::cell).orElse(null) : null);
    }

    private static HcmCell cell(HcmFile file, Key key, List<HcmTransmitter> group) {
        List<Integer> numbers = group.stream().map(HcmTransmitter::record).toList();
        List<HcmRecord> records =
                numbers.stream().map(number -> file.records().get(number - 1)).toList();
        var cell = new Cell(
                key.site(),
                key.sector(),
                key.antenna(),
                group.stream().map(HcmTransmitter::carrier).toList());
        HcmReference reference =
                records.get(0).reference().map(HcmReference::cell).orElse(null);
        return new HcmCell(cell, reference, new HcmEntry(records, List.of()), numbers);
    }

    private static HcmFault located(HcmCell cell, CellFault fault) {
        int index = Objects.requireNonNullElse(fault.carrierIndex(), 0);
        return HcmFault.at(
                cell.recordNumbers().get(index),
                cell.entry().records().get(index),
                fieldOf(fault.parameter()),
                fault.message());
    }

    private static HcmField fieldOf(Parameter parameter) {
        return switch (parameter) {
            case NAME -> HcmField.NAME;
            case POSITION -> HcmField.COORDINATES;
            case GROUND -> HcmField.GROUND;
            case HEIGHT -> HcmField.HEIGHT;
            case AZIMUTH -> HcmField.AZIMUTH;
            case TILT -> HcmField.ELEVATION;
            case BEAMWIDTH, VERTICAL_BEAMWIDTH, PATTERN -> HcmField.HORIZONTAL_PATTERN;
            case POLARISATION -> HcmField.POLARISATION;
            case CARRIERS, FREQUENCY -> HcmField.FREQUENCY;
            case BANDWIDTH -> HcmField.EMISSION;
            case POWER -> HcmField.POWER;
            case SECTOR, ANTENNA_REFERENCE, TECHNOLOGY, DUPLEX, MODULATION, PCI, SYNC_FREQUENCY -> HcmField.REMARKS;
        };
    }
}
