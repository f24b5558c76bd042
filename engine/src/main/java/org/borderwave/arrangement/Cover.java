package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What arrangements do for one cell.
 *
 * @param bearings of each agreement that has terms for the cell's direction and some of its spectrum
 * @param gaps the parts of its spectrum that nothing covers, each with its neighbour
 */
public record Cover(List<Bearing> bearings, List<String> gaps) {
    /**
     * What one agreement does for the cell.
     *
     * @param obstacle why it covers nothing; empty if it covers something
     * @param meant whether the cell is named in it or stands in its area
     */
    public record Bearing(long id, String reference, Spectrum covered, String obstacle, boolean meant)
            implements Serializable {
        public String sentence() {
            return obstacle.isEmpty() ? reference + " covers " + covered : "under " + reference + ", " + obstacle;
        }
    }

    public boolean complete() {
        return gaps.isEmpty();
    }

    /** Empty when no arrangement is meant for the cell. */
    public String reason() {
        List<Bearing> helping = bearings.stream()
                .filter(bearing -> bearing.obstacle().isEmpty())
                .toList();
        if (complete()) {
            return sentences(helping);
        }
        String meant = sentences(bearings.stream().filter(Bearing::meant).toList());
        return helping.isEmpty() ? meant : meant + "; nothing covers " + String.join(" or ", gaps);
    }

    private static String sentences(List<Bearing> bearings) {
        return bearings.stream().map(Bearing::sentence).collect(Collectors.joining("; "));
    }
}
