package org.borderwave.offline;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.borderwave.hcm.HcmFile;
import org.borderwave.hcm.HcmReader;
import org.borderwave.hcm.HcmReading;
import org.borderwave.hcm.HcmTransmitters;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Cell;
import org.borderwave.stationfile.Annex2aTable;
import org.borderwave.stationfile.StationFileWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A station file in another format. Nothing is printed unless all of it can be converted. */
@Command(name = "convert", description = "Writes a station file as CSV or as HCM Annex 2A.", sortOptions = false)
public final class ConvertCommand extends OfflineCommand {
    private enum Target {
        CSV,
        HCM
    }

    @Option(names = "--to", required = true, paramLabel = "csv|hcm", description = "The format to write.")
    private Target target = Target.CSV;

    @Mixin
    private RequestOptions request;

    @Mixin
    private StationInput input;

    @Override
    int run(Writer out) throws IOException {
        byte[] bytes = input.bytes();
        if (HcmReader.recognises(bytes)) {
            convertAnnex(HcmReader.read(bytes), out);
            return DONE;
        }
        List<Cell> cells = input.cells(bytes, this::tell);
        if (target == Target.HCM) {
            write(request.fileOf(cells, this::note), out);
            return DONE;
        }
        try (StationFileWriter writer = StationFileWriter.plainCsv(out)) {
            for (Cell cell : cells) {
                writer.cell(cell);
            }
        }
        return DONE;
    }

    /** Its stations are not checked as cells, so that a file of any band and country can be looked into. */
    private void convertAnnex(HcmReading reading, Writer out) throws IOException {
        HcmFile file = reading.orThrow();
        reading.warnings().forEach(warning -> tell("Warning: " + warning.sentence()));
        HcmTransmitters.outsideBand(file, RuleSet.mou2012().band()).ifPresent(this::note);
        if (target == Target.HCM) {
            note("The file is Annex 2A already. It keeps its header and references, and is put into the exact form.");
            write(file, out);
            return;
        }
        HcmTransmitters transmitters = HcmTransmitters.of(file);
        if (!transmitters.errors().isEmpty()) {
            throw HcmReading.refusal(transmitters.errors());
        }
        transmitters.notes().forEach(this::note);
        Annex2aTable.writeCsv(transmitters.list(), out);
    }

    private void write(HcmFile file, Writer out) throws IOException {
        file.header().notes().forEach(this::note);
        out.write(new String(file.toBytes(), StandardCharsets.US_ASCII));
        tell("Records: " + file.records().size() + ". Send the file under a name that begins M_, such as "
                + file.header().fileName());
    }

    private void note(String sentence) {
        tell("Note: " + sentence);
    }
}
