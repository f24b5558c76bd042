package org.borderwave.terrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decodes tiles when first asked for, and forgets the least recently used when they outgrow a budget. */
final class TileCache {
    private final @Nullable Slot[] slots = new Slot[180 * 360];
    private final List<Slot> loaded = new ArrayList<>();
    private final long budgetBytes;
    private long usedBytes;
    /** Counts loads. Read without the lock, since a stale value only makes a tile look older. */
    private int clock;

    private static final class Slot {
        final Supplier<Posts> source;
        volatile @Nullable HeightGrid grid;

        @Nullable
        Rim rim;

        int lastUsed;

        Slot(Supplier<Posts> source) {
            this.source = source;
        }
    }

    TileCache(Map<TileKey, Supplier<Posts>> sources, long budgetBytes) {
        this.budgetBytes = budgetBytes;
        sources.forEach((key, source) -> slots[index(key.southDeg(), key.westDeg())] = new Slot(source));
    }

    boolean has(int southDeg, int westDeg) {
        return slot(southDeg, westDeg) != null;
    }

    @Nullable
    HeightGrid grid(int southDeg, int westDeg) {
        Slot slot = slot(southDeg, westDeg);
        if (slot == null) {
            return null;
        }
        if (slot.lastUsed != clock) {
            slot.lastUsed = clock;
        }
        HeightGrid grid = slot.grid;
        return grid != null ? grid : load(slot, southDeg, westDeg);
    }

    /** One tile is decoded at a time, which also bounds the memory that decoding takes. */
    private synchronized HeightGrid load(Slot slot, int southDeg, int westDeg) {
        HeightGrid grid = slot.grid;
        if (grid != null) {
            return grid;
        }
        Posts posts = slot.source.get();
        slot.rim = new Rim(posts);
        grid = posts.closed
                ? new HeightGrid(posts, null, null, null)
                : new HeightGrid(
                        posts, rim(southDeg, westDeg + 1), rim(southDeg - 1, westDeg), rim(southDeg - 1, westDeg + 1));
        usedBytes += grid.bytes();
        while (usedBytes > budgetBytes && !loaded.isEmpty()) {
            Slot oldest = loaded.stream()
                    .min(Comparator.comparingInt(s -> s.lastUsed))
                    .orElseThrow();
            HeightGrid dropped = oldest.grid;
            usedBytes -= dropped == null ? 0 : dropped.bytes();
            oldest.grid = null;
            loaded.remove(oldest);
        }
        loaded.add(slot);
        slot.lastUsed = ++clock;
        slot.grid = grid;
        return grid;
    }

    private @Nullable Rim rim(int southDeg, int westDeg) {
        Slot slot = slot(southDeg, westDeg);
        if (slot == null) {
            return null;
        }
        if (slot.rim == null) {
            slot.rim = new Rim(slot.source.get());
        }
        return slot.rim;
    }

    private @Nullable Slot slot(int southDeg, int westDeg) {
        return TileKey.exists(southDeg, westDeg) ? slots[index(southDeg, westDeg)] : null;
    }

    static int index(int southDeg, int westDeg) {
        return (southDeg + 90) * 360 + westDeg + 180;
    }
}
