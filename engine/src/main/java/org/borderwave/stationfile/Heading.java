package org.borderwave.stationfile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart.
 *
 * @param words in lower case, without accents or punctuation; units and grids are among them
 * @param match what the heading means, when it is one we know
 */
record Heading(String text, List<String> words, HeadingNames.@Nullable Match match) {
    private static final Pattern DROPPED = Pattern.compile("\\p{M}|\\p{Cf}|(?<=\\b\\p{L})\\.(?=\\p{L}\\b)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^a-z0-9]+");

    /** Words that qualify a heading without changing which field it names. The longer come first. */
    private static final List<String> QUALIFIERS = List.of(
            "degrees", "decimal", "british", "metres", "meters", "osgb36", "watts", "wgs84", "irish", "osgb", "tm65",
            "tm75", "degs", "feet", "deg", "dms", "dbm", "dbw", "mhz", "khz", "ghz", "itm", "bng", "wgs", "rad", "dd",
            "hz", "kw", "km", "ft", "ig", "in", "84", "m", "w");

    private static final Set<String> GRID_OWNERS = Set.of("irish", "british");

    static Heading of(String text) {
        List<String> words = words(text);
        HeadingNames.Match match = HeadingNames.find(String.join("", words));
        if (match != null) {
            return new Heading(text, words, match);
        }
        List<String> bare = new ArrayList<>(words);
        bare.removeAll(QUALIFIERS);
        if (words.stream().anyMatch(GRID_OWNERS::contains)) {
            bare.removeAll(List.of("national", "grid"));
        }
        String key = String.join("", bare);
        match = HeadingNames.find(key);
        // In eirpDbm and HEIGHTFT the unit is joined to the name.
        for (int i = 0; match == null && i < QUALIFIERS.size(); i++) {
            String unit = QUALIFIERS.get(i);
            if (key.endsWith(unit) && key.length() > unit.length() + 2) {
                String name = key.substring(0, key.length() - unit.length());
                match = HeadingNames.find(name);
                words = match == null ? words : List.of(name, unit);
            }
        }
        return new Heading(text, words, match);
    }

    static List<String> words(String text) {
        String plain = DROPPED.matcher(Normalizer.normalize(text.replace('º', ' '), Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return BETWEEN_WORDS
                .splitAsStream(plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Text reduced to its letters and digits, for comparison. */
    static String key(String text) {
        return String.join("", words(text));
    }
}
