package org.borderwave.licence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borderwave.station.Carrier;
import org.borderwave.station.Cell;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.jspecify.annotations.Nullable;

/** Who holds which spectrum on one day, lowest block first. It refers to no entity, so threads may share it. */
public record Holdings(List<Block> blocks) {
    /** One block of one licence. */
    public record Block(
            long licenseeId,
            Country country,
            FrequencyRange range,
            @Nullable Technology technology) {}

    public Holdings {
        blocks = blocks.stream()
                .sorted(Comparator.comparingDouble(block -> block.range().lowMhz()))
                .toList();
    }

    static Holdings of(List<Licence> licences) {
        List<Block> blocks = new ArrayList<>();
        for (Licence licence : licences) {
            Licensee holder = licence.licensee();
            licence.blocks()
                    .forEach(range ->
                            blocks.add(new Block(holder.getId(), holder.country(), range, licence.technology())));
        }
        return new Holdings(blocks);
    }

    /** The licensee's spectrum, with adjoining blocks joined. */
    public List<FrequencyRange> spectrumOf(long licenseeId) {
        List<FrequencyRange> joined = new ArrayList<>();
        for (Block block : blocks) {
            if (block.licenseeId() != licenseeId) {
                continue;
            }
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).highMhz() == block.range().lowMhz()) {
                joined.set(
                        last,
                        new FrequencyRange(
                                joined.get(last).lowMhz(), block.range().highMhz()));
            } else {
                joined.add(block.range());
            }
        }
        return joined;
    }

    /** Why the licensee may not transmit on this range, if it may not. */
    public Optional<String> fault(long licenseeId, FrequencyRange range) {
        List<FrequencyRange> held = spectrumOf(licenseeId);
        if (held.stream().anyMatch(block -> block.contains(range))) {
            return Optional.empty();
        }
        if (held.isEmpty()) {
            return Optional.of("The licensee has no licence in force. Its regulator records licences.");
        }
        return Optional.of("The carrier covers " + range + ", which is not within the licensed blocks: "
                + held.stream().map(FrequencyRange::toString).collect(Collectors.joining(", ")) + ".");
    }

    /** The blocks across the border that any of the cell's carriers overlaps. */
    public List<Block> facing(Cell cell) {
        return blocks.stream()
                .filter(block -> block.country() != cell.site().country())
                .filter(block -> cell.carriers().stream()
                        .anyMatch(carrier -> carrier.range().overlaps(block.range())))
                .toList();
    }

    /** The neighbour's half of "LTE on both sides" (MoU 3.2). A carrier that faces no recorded licence fails it. */
    public boolean lteNeighbours(Cell cell) {
        return lteNeighbours(
                cell.site().country(),
                cell.carriers().stream().map(Carrier::range).toList());
    }

    /** The same, for a cell of that country with carriers on these ranges. */
    public boolean lteNeighbours(Country country, List<FrequencyRange> carriers) {
        return carriers.stream().allMatch(carrier -> {
            List<Block> facing = blocks.stream()
                    .filter(block -> block.country() != country && block.range().overlaps(carrier))
                    .toList();
            return !facing.isEmpty() && facing.stream().allMatch(block -> block.technology() == Technology.LTE);
        });
    }

    public List<Block> blocksOf(long licenseeId) {
        return blocks.stream().filter(block -> block.licenseeId() == licenseeId).toList();
    }
}
