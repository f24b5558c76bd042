package org.borderwave.access;

/** The realm's roles. */
public final class Roles {
    public static final String COMREG = "comreg";
    public static final String OFCOM = "ofcom";
    public static final String LICENSEE = "licensee";

    private Roles() {}
}
