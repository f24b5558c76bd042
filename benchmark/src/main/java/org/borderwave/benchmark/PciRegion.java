package org.borderwave.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.borderwave.assessment.Assessment;
import org.borderwave.assessment.Assessor;
import org.borderwave.pci.AssessedFields;
import org.borderwave.pci.FieldPredictor;
import org.borderwave.pci.PciCarrier;
import org.borderwave.pci.PciNetwork;
import org.borderwave.pci.PciRules;
import org.borderwave.station.Cell;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/**
 * Assessed cells, with one licensee to each country. The islands cannot grow, so a larger area is made of copies set
 * side by side, each of which is predicted afresh over the real geography.
 */
record PciRegion(Assessor assessor, Terrain terrain, List<Cell> cells, List<Double> borderFields, int copies) {
    static final long IRISH_LICENSEE = 1;
    private static final long BRITISH_LICENSEE = 2;
    private static final double COPY_APART_DEG = 18;

    static PciRegion assessed(Bench bench) {
        Assessor assessor = bench.warmAssessor();
        List<Cell> cells = bench.network(bench.cells());
        List<Assessment> assessments = assessor.assessAll(cells, cell -> false);
        List<Double> fields = assessments.stream()
                .map(found -> found.lines().get(0).fieldDbuvM())
                .toList();
        return new PciRegion(assessor, bench.terrain(), cells, fields, 1);
    }

    PciRegion first(int count) {
        return new PciRegion(assessor, terrain, cells.subList(0, count), borderFields, 1);
    }

    PciRegion copies(int count) {
        return new PciRegion(assessor, terrain, cells, borderFields, count);
    }

    PciNetwork network() {
        List<PciCarrier> carriers = new ArrayList<>();
        long station = 0;
        for (int id = 0; id < copies * cells.size(); id++) {
            int index = id % cells.size();
            Cell cell = cells.get(index);
            if (index == 0 || !cell.site().equals(cells.get(index - 1).site())) {
                station++;
            }
            long licensee = cell.site().country() == Country.IRELAND ? IRISH_LICENSEE : BRITISH_LICENSEE;
            Position position = moved(cell.site().position(), id / cells.size());
            for (PciCarrier c : PciCarrier.of(id, station, licensee, cell, borderFields.get(index))) {
                carriers.add(new PciCarrier(
                        c.id(), station, licensee, c.country(), position, c.channel(), c.pci(), c.borderFieldDbuvM()));
            }
        }
        return new PciNetwork(PciRules.defaults(), carriers, List.of(), List.of());
    }

    FieldPredictor fields() {
        var real =
                new AssessedFields(assessor, Territory.bundled(), terrain, id -> cells.get((int) (id % cells.size())));
        return new FieldPredictor() {
            @Override
            public double fieldDbuvM(long cellId, Position point) {
                return real.fieldDbuvM(cellId, home(cellId, point));
            }

            @Override
            public double reachKm(long cellId, double levelDbuvM) {
                return real.reachKm(cellId, levelDbuvM);
            }

            @Override
            public boolean mayExceed(long cellId, Position point, double levelDbuvM) {
                return real.mayExceed(cellId, home(cellId, point), levelDbuvM);
            }
        };
    }

    private Position home(long cellId, Position point) {
        return moved(point, -(cellId / cells.size()));
    }

    private static Position moved(Position position, long copiesEast) {
        return new Position(position.latitudeDeg(), position.longitudeDeg() + copiesEast * COPY_APART_DEG);
    }
}
