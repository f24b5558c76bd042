package org.borderwave.territory;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The coast's edges, filed in square cells of the {@link Planar} projection, and each cell's distance from them. */
final class CoastGrid {
    static final double CELL_KM = 1;
    private static final double PADDING_KM = 1e-6;
    private static final int MARGIN_CELLS = 3;

    private final Edge[] edges;
    private final double west;
    private final double south;
    private final int columns;
    private final int rows;
    private final int[] firstEntry;
    private final int[] entries;
    /** Cells to the nearest one that holds coast, diagonal steps included: positive on land, negative at sea. */
    private final byte[] clearance;

    record Edge(Planar a, Planar b) {}

    CoastGrid(List<Edge> coast) {
        edges = coast.toArray(Edge[]::new);
        var xs = coast.stream().mapToDouble(edge -> edge.a.x()).summaryStatistics();
        var ys = coast.stream().mapToDouble(edge -> edge.a.y()).summaryStatistics();
        west = xs.getMin() - MARGIN_CELLS * CELL_KM;
        south = ys.getMin() - MARGIN_CELLS * CELL_KM;
        columns = column(xs.getMax()) + MARGIN_CELLS;
        rows = row(ys.getMax()) + MARGIN_CELLS;
        firstEntry = new int[columns * rows + 1];
        for (Edge edge : edges) {
            forCells(edge, cell -> firstEntry[cell]++);
        }
        for (int cell = 1; cell < firstEntry.length; cell++) {
            firstEntry[cell] += firstEntry[cell - 1];
        }
        entries = new int[firstEntry[columns * rows]];
        for (int i = 0; i < edges.length; i++) {
            int edge = i;
            forCells(edges[i], cell -> entries[--firstEntry[cell]] = edge);
        }
        clearance = new byte[columns * rows];
        measureClearance();
        for (int row = 0; row < rows; row++) {
            markSea(row);
        }
    }

    /** A distance within which there is no coast: positive on land, negative at sea, 0 close to the coast. */
    double clearanceKm(double x, double y) {
        int cells = clearanceCells(x, y);
        return (cells - Integer.signum(cells)) * CELL_KM;
    }

    boolean isLand(Planar point) {
        double x = point.x();
        while (clearanceCells(x, point.y()) == 0) {
            x += CELL_KM;
        }
        boolean landThere = clearanceCells(x, point.y()) > 0;
        return landThere ^ (crossings(point, new Planar(x, point.y(), point.depth())).length % 2 == 1);
    }

    /** Where a straight line crosses the coast, as rising shares of its length. */
    double[] crossings(Planar from, Planar to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double length = from.distanceKm(to);
        var found = new double[8];
        int count = 0;
        double start = 0;
        while (start < 1 && length > 0) {
            // Looks just ahead, so that a share on the side of a cell falls in the cell being entered.
            double ahead = start + PADDING_KM / 2 / length;
            double x = from.x() + ahead * dx;
            double y = from.y() + ahead * dy;
            int cells = Math.abs(clearanceCells(x, y));
            if (cells > 1) {
                start += (cells - 1) * CELL_KM / length;
                continue;
            }
            double leavesColumn = leaves(west + column(x) * CELL_KM - from.x(), dx);
            double leavesRow = leaves(south + row(y) * CELL_KM - from.y(), dy);
            double end = Math.min(1, Math.max(ahead, Math.min(leavesColumn, leavesRow)));
            if (cells == 0) {
                int cell = row(y) * columns + column(x);
                for (int entry = firstEntry[cell]; entry < firstEntry[cell + 1]; entry++) {
                    double share = crossing(edges[entries[entry]], from, dx, dy);
                    if (share >= start && share < end) {
                        found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
                        found[count++] = share;
                    }
                }
            }
            start = end;
        }
        Arrays.sort(found, 0, count);
        return Arrays.copyOf(found, count);
    }

    private static double leaves(double lowSideKm, double travelKm) {
        return travelKm == 0 ? 1 : (travelKm > 0 ? lowSideKm + CELL_KM : lowSideKm) / travelKm;
    }

    /** NaN for a miss. A vertex on the line counts as right of it, so a coast through it is crossed once or never. */
    private static double crossing(Edge edge, Planar from, double dx, double dy) {
        double ax = edge.a.x() - from.x();
        double ay = edge.a.y() - from.y();
        double bx = edge.b.x() - from.x();
        double by = edge.b.y() - from.y();
        double sideA = dx * ay - dy * ax;
        double sideB = dx * by - dy * bx;
        if ((sideA > 0) == (sideB > 0)) {
            return Double.NaN;
        }
        double along = sideA / (sideA - sideB);
        return ((ax + along * (bx - ax)) * dx + (ay + along * (by - ay)) * dy) / (dx * dx + dy * dy);
    }

    private int clearanceCells(double x, double y) {
        int column = column(x);
        int row = row(y);
        boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
        return inside ? clearance[row * columns + column] : -2;
    }

    private int column(double x) {
        return (int) Math.floor((x - west) / CELL_KM);
    }

    private int row(double y) {
        return (int) Math.floor((y - south) / CELL_KM);
    }

    private void forCells(Edge edge, IntConsumer action) {
        int firstColumn = column(Math.min(edge.a.x(), edge.b.x()) - PADDING_KM);
        int lastColumn = column(Math.max(edge.a.x(), edge.b.x()) + PADDING_KM);
        int lastRow = row(Math.max(edge.a.y(), edge.b.y()) + PADDING_KM);
        for (int row = row(Math.min(edge.a.y(), edge.b.y()) - PADDING_KM); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                action.accept(row * columns + column);
            }
        }
    }

    /** The two sweeps of a chessboard distance transform. The outermost cells keep a distance the margin assures. */
    private void measureClearance() {
        Arrays.fill(clearance, (byte) 2);
        for (int row = 1; row < rows - 1; row++) {
            for (int cell = row * columns + 1; cell < (row + 1) * columns - 1; cell++) {
                boolean coast = firstEntry[cell] < firstEntry[cell + 1];
                clearance[cell] = (byte) (coast ? 0 : Math.min(Byte.MAX_VALUE, 1 + leastBehind(cell, 1)));
            }
        }
        for (int row = rows - 2; row > 0; row--) {
            for (int cell = (row + 1) * columns - 2; cell > row * columns; cell--) {
                clearance[cell] = (byte) Math.min(clearance[cell], 1 + leastBehind(cell, -1));
            }
        }
    }

    private int leastBehind(int cell, int direction) {
        int across = cell - direction * columns;
        return Math.min(
                Math.min(clearance[cell - direction], clearance[across]),
                Math.min(clearance[across - 1], clearance[across + 1]));
    }

    private void markSea(int row) {
        double y = south + (row + 0.5) * CELL_KM;
        double[] crossings = crossings(new Planar(west, y, 1), new Planar(west + columns * CELL_KM, y, 1));
        int passed = 0;
        for (int column = 0; column < columns; column++) {
            while (passed < crossings.length && crossings[passed] * columns < column + 0.5) {
                passed++;
            }
            if (passed % 2 == 0) {
                clearance[row * columns + column] = (byte) -clearance[row * columns + column];
            }
        }
    }
}
