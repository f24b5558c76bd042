package org.borderwave.assessment;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import org.borderwave.rules.DatedRuleSet;
import org.borderwave.station.CellRevision;
import org.borderwave.store.Identified;
import org.borderwave.store.Json;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** One assessment of one revision. A few parts of the result are repeated as columns, for lists. */
@Entity
@Immutable
public class StoredAssessment extends Identified {
    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private CellRevision revision;

    @ManyToOne(optional = false, fetch = FetchType.LAZY)
    private DatedRuleSet ruleSet;

    private Instant assessedAt;
    private boolean lteNeighbours;

    @Column(name = "site_ground_m")
    private @Nullable Double siteGroundM;

    private boolean exempt;
    private boolean provisional;
    private @Nullable Double marginDb;
    private String terrain;
    private String result;

    protected StoredAssessment() {}

    public StoredAssessment(
            CellRevision revision,
            DatedRuleSet ruleSet,
            boolean lteNeighbours,
            @Nullable Double siteGroundM,
            Assessment result,
            Instant assessedAt) {
        this.revision = revision;
        this.ruleSet = ruleSet;
        this.lteNeighbours = lteNeighbours;
        this.siteGroundM = siteGroundM;
        this.assessedAt = assessedAt;
        this.exempt = result.verdict().exempt();
        this.provisional = result.verdict().provisional();
        this.marginDb = result.verdict().marginDb();
        this.terrain = result.provenance().terrain();
        this.result = Json.write(result);
    }

    public Assessment result() {
        return Json.read(result, Assessment.class);
    }

    public CellRevision revision() {
        return revision;
    }

    public DatedRuleSet ruleSet() {
        return ruleSet;
    }

    public Instant assessedAt() {
        return assessedAt;
    }

    /** Whether every licence that the cell faced was recorded as LTE. */
    public boolean lteNeighbours() {
        return lteNeighbours;
    }

    /** The declared height, else the terrain's, else null. */
    public @Nullable Double siteGroundM() {
        return siteGroundM;
    }

    public boolean exempt() {
        return exempt;
    }

    public boolean provisional() {
        return provisional;
    }

    public @Nullable Double marginDb() {
        return marginDb;
    }

    public String terrain() {
        return terrain;
    }
}
