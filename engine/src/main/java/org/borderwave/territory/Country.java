package org.borderwave.territory;

/** A party to the MoU. */
public enum Country {
    IRELAND("IRL", "Ireland", "ComReg"),
    UNITED_KINGDOM("G", "the United Kingdom", "Ofcom");

    private final String ituSymbol;
    private final String nameInSentence;
    private final String regulator;

    Country(String ituSymbol, String nameInSentence, String regulator) {
        this.ituSymbol = ituSymbol;
        this.nameInSentence = nameInSentence;
        this.regulator = regulator;
    }

    public String ituSymbol() {
        return ituSymbol;
    }

    public String nameInSentence() {
        return nameInSentence;
    }

    /** The country's Administration (MoU 1.6, 1.7). */
    public String regulator() {
        return regulator;
    }

    public Country neighbour() {
        return this == IRELAND ? UNITED_KINGDOM : IRELAND;
    }
}
