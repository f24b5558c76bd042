package org.borderwave.rules;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.station.FrequencyRange;
import org.borderwave.text.Formats;

/** One exemption of paragraph 3, as typed. */
public class LimitFields implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern RANGE =
            Pattern.compile("\\s*(\\d{1,4}(?:\\.\\d{1,6})?)\\s*[-–−]\\s*(\\d{1,4}(?:\\.\\d{1,6})?)\\s*(?:MHz\\s*)?");

    private final LimitRow original;
    private String bands;
    private String border;
    private String depth;
    private String inland;

    LimitFields(LimitRow row) {
        original = row;
        LimitRow.Inland line = row.inland();
        bands = row.bands().stream()
                .map(band -> Formats.plain(band.lowMhz()) + "–" + Formats.plain(band.highMhz()))
                .collect(Collectors.joining(", "));
        border = Formats.plain(row.borderDbuvM());
        depth = line == null ? "0" : String.valueOf(line.depthKm());
        inland = line == null ? "" : Formats.plain(line.limitDbuvM());
    }

    LimitRow read(String at, Typed typed) {
        int depthKm = Integer.parseInt(depth);
        if (depthKm == 0 && !inland.isBlank()) {
            typed.faults().add(at + "inland", "Choose a line for this limit, or clear it.");
        }
        return new LimitRow(
                original.paragraph(),
                original.duplex(),
                original.needsLteBothSides(),
                ranges(at + "bands", typed.faults()),
                typed.number(at + "border", border, "Enter the limit."),
                depthKm == 0
                        ? null
                        : new LimitRow.Inland(depthKm, typed.number(at + "inland", inland, "Enter the limit.")));
    }

    private List<FrequencyRange> ranges(String field, Faults faults) {
        List<FrequencyRange> ranges = new ArrayList<>();
        for (String part : bands.split("[,;]", -1)) {
            Matcher range = RANGE.matcher(part.replace('\u00a0', ' '));
            if (range.matches()) {
                ranges.add(new FrequencyRange(Double.parseDouble(range.group(1)), Double.parseDouble(range.group(2))));
            } else if (!part.isBlank()) {
                faults.add(field, "Write ranges like 791-821, 832-862.");
            }
        }
        return ranges;
    }

    public String getTitle() {
        return RuleLine.titleOf(original);
    }

    public String getBands() {
        return bands;
    }

    public void setBands(String bands) {
        this.bands = bands;
    }

    public String getBorder() {
        return border;
    }

    public void setBorder(String border) {
        this.border = border;
    }

    public String getDepth() {
        return depth;
    }

    public void setDepth(String depth) {
        this.depth = depth;
    }

    public String getInland() {
        return inland;
    }

    public void setInland(String inland) {
        this.inland = inland;
    }
}
