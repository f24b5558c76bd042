package org.borderwave.assessment;

import java.io.Serializable;

/** Names what an assessment was made with. The terrain is "none" when there was none. */
public record Provenance(String ruleSet, String engineVersion, String boundaries, String terrain)
        implements Serializable {}
