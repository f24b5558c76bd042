package org.borderwave.pci;

import jakarta.enterprise.context.SessionScoped;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The stations picked for the next plan. It outlives a page, so that one selection can span several searches. */
@SessionScoped
public class PlanSelection implements Serializable {
    private static final long serialVersionUID = 1;

    private final Set<Long> stationIds = new TreeSet<>();

    public synchronized void toggle(long stationId) {
        if (!stationIds.remove(stationId)) {
            stationIds.add(stationId);
        }
    }

    public synchronized void addAll(List<Long> more) {
        stationIds.addAll(more);
    }

    public synchronized boolean has(long stationId) {
        return stationIds.contains(stationId);
    }

    public synchronized List<Long> ids() {
        return List.copyOf(stationIds);
    }

    public synchronized void clear() {
        stationIds.clear();
    }
}
