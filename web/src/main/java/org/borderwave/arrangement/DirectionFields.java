package org.borderwave.arrangement;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.borderwave.page.Typed;
import org.borderwave.problem.Faults;
import org.borderwave.station.FrequencyRange;
import org.borderwave.territory.Country;
import org.borderwave.territory.Position;
import org.borderwave.text.Formats;

/** One direction's terms as typed. */
public class DirectionFields implements Serializable {
    private static final long serialVersionUID = 1;
    static final String NO_TERMS = "NO_TERMS";

    private final Country from;
    private final List<NamedCell> othersCells = new ArrayList<>();
    private final List<Tick> othersTicks = new ArrayList<>();
    private String area = NO_TERMS;
    private String low = "";
    private String high = "";
    private String corners = "";
    private String border = "";
    private String inlandKm = "6";
    private String inland = "";
    private String firstDay = "";
    private String lastDay = "";

    /** With no terms, but ready to be given some. */
    DirectionFields(Country from, FrequencyRange range, LocalDate today) {
        this.from = from;
        low = Formats.plain(range.lowMhz());
        high = Formats.plain(range.highMhz());
        firstDay = today.toString();
    }

    void fill(Direction direction) {
        area = direction.area().kind().name();
        low = Formats.plain(direction.range().lowMhz());
        high = Formats.plain(direction.range().highMhz());
        corners = Corners.format(direction.area().corners());
        border = Formats.plain(direction.limits().borderDbuvM());
        inlandKm = String.valueOf(direction.limits().inlandKm());
        inland = Formats.plain(direction.limits().inlandDbuvM());
        firstDay = direction.firstDay().toString();
        lastDay = Objects.toString(direction.lastDay(), "");
    }

    void offer(NamedCell othersCell) {
        othersCells.add(othersCell);
        othersTicks.add(new Tick(
                othersCell.cellId(), othersCell.title(), "Named by its owner · " + othersCell.spectrum(), true));
    }

    Optional<Direction> read(Faults faults) {
        if (area.equals(NO_TERMS)) {
            return Optional.empty();
        }
        var typed = new Typed(faults);
        var range = new FrequencyRange(
                typed.number(key("low"), low, "Give the lower edge."),
                typed.number(key("high"), high, "Give the upper edge."));
        var limits = new AgreedLimits(
                typed.optionalNumber(key("border"), border),
                Integer.parseInt(inlandKm),
                typed.optionalNumber(key("inland"), inland));
        Set<Long> kept = Tick.ids(othersTicks, true);
        var where = new Area(
                AreaKind.valueOf(area),
                othersCells.stream()
                        .filter(cell -> kept.contains(cell.cellId()))
                        .toList(),
                polygon(faults));
        return Optional.of(new Direction(
                from,
                range,
                where,
                limits,
                typed.day(key("firstDay"), firstDay),
                lastDay.isBlank() ? null : typed.day(key("lastDay"), lastDay)));
    }

    private List<Position> polygon(Faults faults) {
        try {
            return area.equals(AreaKind.POLYGON.name()) ? Corners.parse(corners) : List.of();
        } catch (IllegalArgumentException e) {
            faults.add(key("area"), String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** The key of a field's error. */
    public String key(String field) {
        return from + "." + field;
    }

    public Country getFrom() {
        return from;
    }

    public List<Tick> getOthersTicks() {
        return othersTicks;
    }

    public String getArea() {
        return area;
    }

    public void setArea(String area) {
        this.area = area;
    }

    public String getLow() {
        return low;
    }

    public void setLow(String low) {
        this.low = low;
    }

    public String getHigh() {
        return high;
    }

    public void setHigh(String high) {
        this.high = high;
    }

    public String getCorners() {
        return corners;
    }

    public void setCorners(String corners) {
        this.corners = corners;
    }

    public String getBorder() {
        return border;
    }

    public void setBorder(String border) {
        this.border = border;
    }

    public String getInlandKm() {
        return inlandKm;
    }

    public void setInlandKm(String inlandKm) {
        this.inlandKm = inlandKm;
    }

    public String getInland() {
        return inland;
    }

    public void setInland(String inland) {
        this.inland = inland;
    }

    public String getFirstDay() {
        return firstDay;
    }

    public void setFirstDay(String firstDay) {
        this.firstDay = firstDay;
    }

    public String getLastDay() {
        return lastDay;
    }

    public void setLastDay(String lastDay) {
        this.lastDay = lastDay;
    }
}
