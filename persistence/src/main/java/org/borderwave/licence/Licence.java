package org.borderwave.licence;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.List;
import org.borderwave.station.FrequencyRange;
import org.borderwave.station.Technology;
import org.borderwave.store.Json;
import org.borderwave.store.Versioned;
import org.jspecify.annotations.Nullable;

/** A licensee's right to blocks of spectrum, from the first day to the last, both included. */
@Entity
public class Licence extends Versioned {
    @ManyToOne(optional = false)
    private Licensee licensee;

    private String blocks;
    private LocalDate validFrom;
    private LocalDate validTo;

    @Enumerated(EnumType.STRING)
    private @Nullable Technology technology;

    protected Licence() {}

    public Licence(
            Licensee licensee,
            List<FrequencyRange> blocks,
            LocalDate validFrom,
            LocalDate validTo,
            @Nullable Technology technology) {
        this.licensee = licensee;
        this.blocks = Json.write(blocks);
        this.validFrom = validFrom;
        this.validTo = validTo;
        this.technology = technology;
    }

    public Licensee licensee() {
        return licensee;
    }

    public List<FrequencyRange> blocks() {
        return Json.readList(blocks, FrequencyRange[].class);
    }

    public LocalDate validFrom() {
        return validFrom;
    }

    public LocalDate validTo() {
        return validTo;
    }

    /** Null when none is recorded. */
    public @Nullable Technology technology() {
        return technology;
    }
}
