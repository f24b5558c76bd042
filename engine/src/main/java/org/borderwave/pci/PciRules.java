package org.borderwave.pci;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;

/**
 * The figures that PCI findings rest on. The MoU gives none of them.
 *
 * @param irishSets the sets that Ireland prefers; the United Kingdom prefers the rest
 * @param borderLevelDbuvM a cell whose field at the neighbour's coast or border exceeds this is in the border area
 * @param reuseKm cells this close collide if they share a PCI across the border
 * @param neighbourKm cells this close are taken to hand over to each other
 */
public record PciRules(List<PciSet> irishSets, double borderLevelDbuvM, double reuseKm, double neighbourKm)
        implements Serializable {
    public PciRules {
        irishSets = irishSets.stream().distinct().sorted().toList();
        if (irishSets.isEmpty() || irishSets.size() == PciSet.values().length) {
            throw new IllegalArgumentException("Each country must have at least one of the six sets.");
        }
        require("border-area level", borderLevelDbuvM, 10, 100, "dBµV/m");
        require("reuse distance", reuseKm, 1, 200, "km");
        require("neighbour distance", neighbourKm, 1, 50, "km");
    }

    public static PciRules defaults() {
        return new PciRules(List.of(PciSet.A, PciSet.B, PciSet.F), 41, 30, 10);
    }

    /** PCIs run from 0 to one less than this. */
    public static int pciCount(Technology technology) {
        return switch (technology) {
            case LTE -> PciSet.LTE_PCIS;
            case NR -> PciSet.NR_PCIS;
            case OTHER -> 0;
        };
    }

    public List<PciSet> setsOf(Country country) {
        return Stream.of(PciSet.values())
                .filter(set -> irishSets.contains(set) == (country == Country.IRELAND))
                .toList();
    }

    public Country holderOf(int pci) {
        return irishSets.contains(PciSet.of(pci)) ? Country.IRELAND : Country.UNITED_KINGDOM;
    }

    /** Such as "0–167, 420–503". */
    public String rangesOf(Country country, Technology technology) {
        return PciRanges.format(pcisOf(country, technology).stream().boxed().toList());
    }

    public boolean inBorderArea(double borderFieldDbuvM) {
        return borderFieldDbuvM > borderLevelDbuvM;
    }

    BitSet pcisOf(Country country, Technology technology) {
        var pcis = new BitSet();
        for (PciSet set : setsOf(country)) {
            for (int shift = 0; shift < pciCount(technology); shift += PciSet.LTE_PCIS) {
                pcis.set(set.firstPci() + shift, set.lastPci() + shift + 1);
            }
        }
        return pcis;
    }

    private static void require(String name, double value, int least, int most, String unit) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "The " + name + " must be from " + least + " to " + most + " " + unit + ".");
        }
    }
}
