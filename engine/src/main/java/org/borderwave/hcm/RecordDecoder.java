package org.borderwave.hcm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.borderwave.antenna.HcmCodes;
import org.borderwave.station.Antenna;
import org.borderwave.station.Carrier;
import org.borderwave.station.Duplex;
import org.borderwave.station.Polarisation;
import org.borderwave.station.Technology;

/** Turns the records of one file into transmitters. */
final class RecordDecoder {
    private static final BigDecimal DBW_TO_DBM = BigDecimal.valueOf(30);
    private static final BigDecimal DIPOLE_GAIN_DB = new BigDecimal("2.15");
    private static final int RECORDS_NAMED = 5;
    private static final List<HcmField> NEEDED =
            List.of(HcmField.NAME, HcmField.COUNTRY, HcmField.COORDINATES, HcmField.POWER, HcmField.HEIGHT);

    private record Sector(Antenna antenna, Duplex duplex) {}

    private final List<HcmFault> errors = new ArrayList<>();
    private final Map<String, List<Integer>> notes = new LinkedHashMap<>();
    private final Map<List<String>, Map<Sector, String>> sectors = new HashMap<>();
    private HcmRecord record = HcmRecord.BLANK;
    private int number;

    HcmTransmitters decode(HcmFile file, Predicate<HcmRecord> wanted) {
        List<HcmTransmitter> transmitters = new ArrayList<>();
        for (HcmRecord next : file.records()) {
            record = next;
            number++;
            if (wanted.test(record) && isFixedTransmitter() && isComplete()) {
                transmitters.add(transmitter());
            }
        }
        return new HcmTransmitters(
                transmitters,
                errors,
                notes.entrySet().stream()
                        .map(note -> listed(note.getValue()) + ": " + note.getKey())
                        .toList());
    }

    private boolean isFixedTransmitter() {
        if (record.transmitMhz() == null) {
            note("left out, having no transmit frequency.");
            return false;
        }
        if (record.text(HcmField.STATION_CLASS).startsWith("M")) {
            note("left out, being for mobile stations.");
            return false;
        }
        return true;
    }

    private boolean isComplete() {
        int before = errors.size();
        NEEDED.stream()
                .filter(field -> record.text(field).isEmpty())
                .forEach(field -> error(field, "A transmitter needs this."));
        if (Designator.bandwidthMhz(record.text(HcmField.EMISSION)) == null) {
            error(HcmField.EMISSION, "This must begin with the bandwidth, as in 10M0 or 5M00.");
        }
        for (HcmField field : List.of(HcmField.HORIZONTAL_PATTERN, HcmField.VERTICAL_PATTERN)) {
            HcmCodes.fault(code(field)).ifPresent(cause -> error(field, cause));
        }
        return errors.size() == before;
    }

    private HcmTransmitter transmitter() {
        Remarks remarks = Remarks.parse(record.text(HcmField.REMARKS));
        String name = record.text(HcmField.NAME);
        String country = record.text(HcmField.COUNTRY);
        Antenna antenna = antenna(remarks);
        Carrier carrier = carrier(remarks);
        String sector = remarks.sector();
        if (sector.isEmpty()) {
            Map<Sector, String> ofStation = sectors.computeIfAbsent(List.of(country, name), key -> new HashMap<>(2));
            String next = Integer.toString(ofStation.size() + 1);
            sector = ofStation.computeIfAbsent(new Sector(antenna, carrier.duplex()), key -> next);
        }
        record.status()
                .filter(status -> status == HcmStatus.R || status == HcmStatus.W || status == HcmStatus.Z)
                .ifPresent(status -> note("read like any other, although marked “" + status.label() + "”."));
        return new HcmTransmitter(
                number,
                name,
                country,
                requireNonNull(record.position()),
                record.number(HcmField.GROUND),
                sector,
                antenna,
                carrier);
    }

    private Antenna antenna(Remarks remarks) {
        Double elevation = record.number(HcmField.ELEVATION);
        String polarisation = record.text(HcmField.POLARISATION);
        return new Antenna(
                requireNonNull(record.number(HcmField.HEIGHT)),
                record.number(HcmField.AZIMUTH),
                elevation == null ? null : 0 - elevation,
                new HcmCodes(code(HcmField.HORIZONTAL_PATTERN), code(HcmField.VERTICAL_PATTERN)),
                remarks.antennaReference(),
                polarisation.isEmpty() ? Polarisation.M : Polarisation.valueOf(polarisation));
    }

    private Carrier carrier(Remarks remarks) {
        BigDecimal dbm = new BigDecimal(record.text(HcmField.POWER)).add(DBW_TO_DBM);
        if (record.text(HcmField.POWER_KIND).equals("E")) {
            dbm = dbm.add(DIPOLE_GAIN_DB);
        }
        if (remarks.technology() == null) {
            note("the remarks name no technology, so LTE is assumed.");
        }
        Duplex duplex = remarks.duplex();
        if (duplex == null) {
            duplex = Objects.equals(record.transmitMhz(), record.receiveMhz()) ? Duplex.TDD : Duplex.FDD;
            if (record.receiveMhz() == null) {
                note("nothing shows the duplex mode, so FDD is assumed.");
            } else if (duplex == Duplex.TDD) {
                note("taken for TDD, since the transmit and receive frequencies are the same.");
            }
        }
        return new Carrier(
                requireNonNull(record.transmitMhz()),
                requireNonNull(Designator.bandwidthMhz(record.text(HcmField.EMISSION))),
                dbm.doubleValue(),
                requireNonNullElse(remarks.technology(), Technology.LTE),
                duplex,
                remarks.modulation(),
                remarks.pci(),
                remarks.syncMhz());
    }

    private String code(HcmField field) {
        return record.text(field).isEmpty() ? HcmCodes.NON_DIRECTIONAL : record.text(field);
    }

    private void error(HcmField field, String cause) {
        errors.add(HcmFault.at(number, record, field, cause));
    }

    private void note(String text) {
        notes.computeIfAbsent(text, key -> new ArrayList<>()).add(number);
    }

    private static String listed(List<Integer> numbers) {
        return (numbers.size() == 1 ? "Record " : "Records ")
                + numbers.stream().limit(RECORDS_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > RECORDS_NAMED ? " and " + (numbers.size() - RECORDS_NAMED) + " more" : "");
    }
}
