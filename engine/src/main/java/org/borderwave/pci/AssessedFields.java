package org.borderwave.pci;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.borderwave.assessment.Assessor;
import org.borderwave.propagation.Kernel;
import org.borderwave.station.Cell;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Position;
import org.borderwave.territory.Territory;

/** Fields as the assessor predicts them. It remembers each cell it is given, so make one for each job and thread. */
public final class AssessedFields implements FieldPredictor {
    private final Assessor assessor;
    private final Territory territory;
    private final Terrain terrain;
    private final LongFunction<Cell> cells;
    private final Map<Long, FieldCeiling> ceilings = new HashMap<>();
    private final Map<Double, Kernel> kernels = new HashMap<>();

    /**
     * The territory and terrain must be the assessor's.
     *
     * @param cells asked at most once for each id, and only for cells that share a PCI with a distant foreign one
     */
    public AssessedFields(Assessor assessor, Territory territory, Terrain terrain, LongFunction<Cell> cells) {
        this.assessor = assessor;
        this.territory = territory;
        this.terrain = terrain;
        this.cells = cells;
    }

    @Override
    public double fieldDbuvM(long cellId, Position point) {
        return assessor.fieldAt(ceiling(cellId).cell, point);
    }

    @Override
    public double reachKm(long cellId, double levelDbuvM) {
        return ceiling(cellId).reachKm(levelDbuvM);
    }

    @Override
    public boolean mayExceed(long cellId, Position point, double levelDbuvM) {
        return ceiling(cellId).mayExceed(point, levelDbuvM);
    }

    private FieldCeiling ceiling(long cellId) {
        return ceilings.computeIfAbsent(
                cellId, id -> new FieldCeiling(cells.apply(id), territory, terrain, this::kernel));
    }

    private Kernel kernel(double frequencyMhz) {
        return kernels.computeIfAbsent(
                frequencyMhz,
                mhz -> new Kernel(
                        mhz, assessor.rules().timePercent(), assessor.rules().receiverHeightM()));
    }
}
