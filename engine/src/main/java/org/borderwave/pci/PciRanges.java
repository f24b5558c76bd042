package org.borderwave.pci;

import java.util.BitSet;
import java.util.Collection;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets of PCIs as people write them: "0–83, 90, 420-503". */
public final class PciRanges {
    private static final int LONGEST_TEXT = 6000;
    private static final Pattern ITEM = Pattern.compile("(\\d{1,9})(?:\\h*(?:[\\p{Pd}−]|to)\\h*(\\d{1,9}))?");
    private static final Pattern GAP = Pattern.compile("[,;\\h\\v]*");

    private PciRanges() {}

    /** Throws {@link IllegalArgumentException} with a sentence fit to show beside the field. */
    public static SortedSet<Integer> parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("A list of PCIs can have at most 6,000 characters. Use ranges.");
        }
        var pcis = new TreeSet<Integer>();
        Matcher item = ITEM.matcher(text);
        for (int at = pastGap(text, 0); at < text.length(); at = pastGap(text, item.end())) {
            if (!item.region(at, text.length()).lookingAt()) {
                throw new IllegalArgumentException("\"" + text.substring(at, Math.min(text.length(), at + 12))
                        + "\" is not a PCI or a range. Write them like 0-83, 90.");
            }
            int first = Integer.parseInt(item.group(1));
            int last = item.group(2) == null ? first : Integer.parseInt(item.group(2));
            if (first > last || last >= PciSet.NR_PCIS) {
                throw new IllegalArgumentException(
                        "\"" + item.group() + "\" must lie from 0 to 1007, with the lower PCI first.");
            }
            for (int pci = first; pci <= last; pci++) {
                pcis.add(pci);
            }
        }
        return pcis;
    }

    public static String format(Collection<Integer> pcis) {
        var bits = new BitSet();
        pcis.forEach(bits::set);
        var text = new StringJoiner(", ");
        int first = bits.nextSetBit(0);
        while (first >= 0) {
            int end = bits.nextClearBit(first);
            text.add(end == first + 1 ? String.valueOf(first) : first + "–" + (end - 1));
            first = bits.nextSetBit(end);
        }
        return text.toString();
    }

    private static int pastGap(String text, int at) {
        Matcher gap = GAP.matcher(text).region(at, text.length());
        return gap.lookingAt() ? gap.end() : at;
    }
}
