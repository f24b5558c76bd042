package org.borderwave.arrangement;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A tick box in a list whose length varies. */
public class Tick implements Serializable {
    private static final long serialVersionUID = 1;

    private final long id;
    private final String label;
    private final String hint;
    private boolean ticked;

    Tick(long id, String label, String hint, boolean ticked) {
        this.id = id;
        this.label = label;
        this.hint = hint;
        this.ticked = ticked;
    }

    static Set<Long> ids(List<Tick> ticks, boolean ticked) {
        return ticks.stream()
                .filter(tick -> tick.ticked == ticked)
                .map(Tick::getId)
                .collect(Collectors.toSet());
    }

    public long getId() {
        return id;
    }

    public String getLabel() {
        return label;
    }

    public String getHint() {
        return hint;
    }

    public boolean isTicked() {
        return ticked;
    }

    public void setTicked(boolean ticked) {
        this.ticked = ticked;
    }
}
