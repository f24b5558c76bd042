package org.borderwave.arrangement;

import java.io.Serializable;

/** One party's PCIs as typed. */
public class PciField implements Serializable {
    private static final long serialVersionUID = 1;

    private final Holder party;
    private String text;

    PciField(Holder party, String text) {
        this.party = party;
        this.text = text;
    }

    public String getKey() {
        return "pcis." + party.id();
    }

    public Holder getParty() {
        return party;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
