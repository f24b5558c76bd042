package org.borderwave.assessment;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Cell;
import org.borderwave.station.CellCheck;
import org.borderwave.station.CellFault;
import org.borderwave.station.Parameter;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Position;
import org.borderwave.territory.ReceivingLine;
import org.borderwave.territory.SurfacePoint;
import org.borderwave.territory.Territory;

/**
 * Gives cells their verdicts under MoU paragraph 3. Safe to share between threads, and faster for being kept.
 *
 * <p>Every method throws {@link IllegalArgumentException} for a cell in which {@link CellCheck} finds a fault that
 * would affect the prediction, and {@link org.borderwave.terrain.TerrainException} for a tile that cannot be read.
 * The flag {@code lteNeighbours} says that every neighbouring licence which overlaps a carrier is recorded as LTE.
 */
public final class Assessor {
    /** Goes into each assessment's provenance. It must change whenever the same inputs could give another field. */
    public static final String ENGINE_VERSION = "1.0.0";

    private static final Set<Parameter> LABELS = EnumSet.of(
            Parameter.NAME,
            Parameter.SECTOR,
            Parameter.ANTENNA_REFERENCE,
            Parameter.MODULATION,
            Parameter.PCI,
            Parameter.SYNC_FREQUENCY);
    /** Points this close to the neighbour's outline are on it, allowing for coordinates that were rounded. */
    private static final double ON_OUTLINE_KM = 0.001;

    private final Territory territory;
    private final Terrain terrain;
    private final RuleSet rules;
    private final CellCheck check;
    private final Provenance provenance;
    private final Map<ReceivingLine, Relief> reliefs = new ConcurrentHashMap<>();

    interface Search {
        Optional<MeasuredPath> worstPath(Survey survey, Emission emission, int depthKm);
    }

    public Assessor(Territory territory, Terrain terrain, RuleSet rules) {
        this.territory = territory;
        this.terrain = terrain;
        this.rules = rules;
        check = new CellCheck(territory, rules);
        provenance = new Provenance(rules.name(), ENGINE_VERSION, territory.id(), terrain.id());
    }

    public RuleSet rules() {
        return rules;
    }

    /** What every assessment by this instance records; one that records anything else is out of date. */
    public Provenance provenance() {
        return provenance;
    }

    public Assessment assess(Cell cell, boolean lteNeighbours) {
        return assess(cell, lteNeighbours, survey(cell), Survey::search);
    }

    /** The same result from a prediction at every point of every line, which takes seconds. */
    public Assessment assessExhaustively(Cell cell, boolean lteNeighbours) {
        return assess(cell, lteNeighbours, survey(cell), Survey::scan);
    }

    /** In the order given, on the calling thread. Cells at one site and height share their paths, wherever listed. */
    public List<Assessment> assessAll(List<Cell> cells, Predicate<Cell> lteNeighbours) {
        Map<Mast.Key, List<Integer>> byMast = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            requireSound(cells.get(i));
            byMast.computeIfAbsent(Mast.Key.of(cells.get(i)), key -> new ArrayList<>())
                    .add(i);
        }
        var assessments = new Assessment[cells.size()];
        byMast.forEach((key, indices) -> {
            Survey survey = survey(key);
            for (int i : indices) {
                assessments[i] = assess(cells.get(i), lteNeighbours.test(cells.get(i)), survey, Survey::search);
            }
        });
        return List.of(assessments);
    }

    /** For trying changes to a cell's antenna or carriers. */
    public Trials trials(Cell cell, boolean lteNeighbours) {
        return new Trials(this, cell, lteNeighbours);
    }

    /**
     * A few hundred samples of the neighbour's line, within 15 to 40 km of its worst point, which is one of them. A
     * line that stays below the floor is sampled around its nearest point.
     */
    public List<LineSample> alongLine(Cell cell, int depthKm) {
        Survey survey = survey(cell);
        var emission = new Emission(cell, rules);
        ReceivingLine line = territory.line(cell.site().country().neighbour(), depthKm);
        return survey.search(emission, depthKm)
                .map(worst -> new SurfacePoint(worst.point()))
                .or(() -> line.nearest(survey.mast.place).map(ReceivingLine.Nearest::point))
                .map(centre -> new LineSampler(survey.mast, emission, depthKm == 0).around(line, centre))
                .orElse(List.of());
    }

    /** The ground on the way to a point within 1000 km. */
    public PathProfile profile(Cell cell, Position point) {
        Mast mast = survey(cell).mast;
        return PathProfile.of(
                mast,
                measure(cell, mast, point)
                        .orElseThrow(() ->
                                new IllegalArgumentException("The point must be within 1000 km of the station.")));
    }

    /** The field in 5 MHz at any point, in dBµV/m and not raised to the floor; negative infinity beyond 1000 km. */
    public double fieldAt(Cell cell, Position point) {
        return measure(cell, survey(cell).mast, point)
                .map(new Emission(cell, rules)::fieldDbuvM)
                .orElse(Double.NEGATIVE_INFINITY);
    }

    Assessment assess(Cell cell, boolean lteNeighbours, Survey survey, Search search) {
        var emission = new Emission(cell, rules);
        List<LineField> lines = new ArrayList<>();
        boolean provisional = !survey.mast.hasTerrain;
        for (int depthKm : rules.depthsKm(cell.carriers().get(0).duplex())) {
            MeasuredPath worst = search.worstPath(survey, emission, depthKm).orElse(null);
            if (worst == null) {
                lines.add(new LineField(depthKm, rules.floorDbuvM(), null));
                provisional |= !terrain.covers(cell.site().position(), Profile.TRANSMITTER_KM);
            } else {
                lines.add(new LineField(depthKm, emission.fieldDbuvM(worst), emission.working(worst)));
                provisional |= !worst.hasTerrain();
            }
        }
        Verdict verdict = new Judge(territory, rules).verdict(cell, lteNeighbours, lines, provisional);
        return new Assessment(verdict, lines, new Notes(territory, terrain).on(cell, provisional), provenance);
    }

    Survey survey(Mast.Key key) {
        return new Survey(
                new Mast(key, territory, terrain, rules.receiverHeightM()),
                depthKm -> reliefs.computeIfAbsent(
                        territory.line(key.country().neighbour(), depthKm), line -> new Relief(line, terrain)));
    }

    /** Without this a NaN, which is never over a limit, would pass as exempt. */
    void requireSound(Cell cell) {
        for (CellFault fault : check.faults(cell)) {
            if (!LABELS.contains(fault.parameter())) {
                throw new IllegalArgumentException(
                        cell.site().name() + ", sector " + cell.sector() + ": " + fault.message());
            }
        }
    }

    private Survey survey(Cell cell) {
        requireSound(cell);
        return survey(Mast.Key.of(cell));
    }

    private Optional<MeasuredPath> measure(Cell cell, Mast mast, Position position) {
        if (!(Math.abs(position.latitudeDeg()) <= 90 && Math.abs(position.longitudeDeg()) <= 180)) {
            throw new IllegalArgumentException(
                    "The point must have a latitude within ±90° and a longitude within ±180°.");
        }
        var point = new SurfacePoint(position);
        boolean onOutline = territory
                .line(cell.site().country().neighbour(), 0)
                .nearest(point)
                .filter(nearest -> nearest.chordKm() <= ON_OUTLINE_KM)
                .isPresent();
        return Optional.ofNullable(mast.measure(point, onOutline));
    }
}
