package org.borderwave.coordination;

/** How a case came into the portal. */
public enum CaseOrigin {
    /** From a licensee, through its own regulator (MoU 7.2). */
    LICENSEE,
    /** In an Annex 2A file from the other regulator. Its cells are not in the register. */
    FILE,
    /** Agreed before the portal. One regulator enters it, the other confirms it, and no period runs. */
    EARLIER
}
