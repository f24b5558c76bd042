package org.borderwave.offline;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.borderwave.assessment.Assessor;
import org.borderwave.rules.RuleSet;
import org.borderwave.sheet.BadFileException;
import org.borderwave.station.Cell;
import org.borderwave.terrain.Terrain;
import org.borderwave.territory.Territory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Verdicts for a station file. Nothing is printed unless every row is sound. */
@Command(
        name = "assess",
        description = "Gives each cell of a station file its verdict under MoU paragraph 3.",
        sortOptions = false)
public final class AssessCommand extends OfflineCommand {
    private static final int MOST_NOTES = 50;

    @Option(names = "--terrain", paramLabel = "DIR", description = "Tiles, without which verdicts are provisional.")
    private @Nullable Path terrainFolder;

    @Option(
            names = "--lte-both-sides",
            description = "The neighbouring networks are LTE, which opens the higher limits.")
    private boolean lteBothSides;

    @Option(names = "--exhaustive", description = "Predicts at every point of every line: the same result, slowly.")
    private boolean exhaustive;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "By default, table.")
    private ResultFormat format = ResultFormat.TABLE;

    @Mixin
    private StationInput input;

    @Override
    int run(Writer out) throws IOException {
        Terrain terrain = terrainFolder == null ? Terrain.none() : Terrain.fromFolder(terrainFolder);
        if (terrainFolder != null && terrain.tiles().isEmpty()) {
            throw new BadFileException("--terrain: " + terrainFolder + " holds no .hgt, .hgt.gz or .tif tiles.");
        }
        List<Cell> cells = input.cells(this::tell);
        Assessor assessor = new Assessor(Territory.bundled(), terrain, RuleSet.mou2012());
        List<AssessedCell> results = new ParallelAssessment(assessor, lteBothSides, exhaustive).of(cells, this::tell);
        format.write(results, out);
        out.flush();
        if (format == ResultFormat.TABLE) {
            tellNotes(results);
        }
        tellSummary(results);
        return DONE;
    }

    // The other formats carry the notes themselves.
    private void tellNotes(List<AssessedCell> results) {
        Map<String, List<Cell>> notes = new LinkedHashMap<>();
        for (AssessedCell result : results) {
            for (String note : result.assessment().notes()) {
                notes.computeIfAbsent(note, key -> new ArrayList<>()).add(result.cell());
            }
        }
        notes.entrySet().stream().limit(MOST_NOTES).forEach(note -> {
            Cell first = note.getValue().get(0);
            int others = note.getValue().size() - 1;
            tell(first.site().name() + " / " + first.sector() + (others > 0 ? " and " + others + " more" : "") + ": "
                    + note.getKey());
        });
        if (notes.size() > MOST_NOTES) {
            tell("More notes: " + (notes.size() - MOST_NOTES) + ". --format csv lists them all.");
        }
    }

    private void tellSummary(List<AssessedCell> results) {
        long over = results.stream()
                .filter(it -> !it.assessment().verdict().exempt())
                .count();
        long provisional = results.stream()
                .filter(it -> it.assessment().verdict().provisional())
                .count();
        tell("Cells: " + results.size() + ". Coordination required: " + over + ".");
        if (provisional > 0) {
            tell("Provisional for lack of terrain: " + provisional + ". A provisional pass cannot yet be relied on."
                    + " Get tiles with 'terrain fetch --into DIR' and add --terrain DIR.");
        }
    }
}
