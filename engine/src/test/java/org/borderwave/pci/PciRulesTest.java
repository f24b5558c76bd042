package org.borderwave.pci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.borderwave.station.Technology;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PciRulesTest {
    private final PciRules rules = PciRules.defaults();

    @ParameterizedTest
    @CsvSource({
        "0,A,IRELAND",
        "83,A,IRELAND",
        "84,B,IRELAND",
        "167,B,IRELAND",
        "168,C,UNITED_KINGDOM",
        "251,C,UNITED_KINGDOM",
        "252,D,UNITED_KINGDOM",
        "335,D,UNITED_KINGDOM",
        "336,E,UNITED_KINGDOM",
        "419,E,UNITED_KINGDOM",
        "420,F,IRELAND",
        "503,F,IRELAND",
        "504,A,IRELAND",
        "671,B,IRELAND",
        "672,C,UNITED_KINGDOM",
        "923,E,UNITED_KINGDOM",
        "924,F,IRELAND",
        "1007,F,IRELAND"
    })
    void edgesOfTheSets(int pci, PciSet set, Country holder) {
        assertThat(PciSet.of(pci)).isEqualTo(set);
        assertThat(rules.holderOf(pci)).isEqualTo(holder);
    }

    @ParameterizedTest
    @CsvSource({"LTE,-1", "LTE,504", "NR,-1", "NR,1008"})
    void aCarrierRefusesAPciOutsideItsTechnology(Technology technology, int pci) {
        var scene = new Scene();
        scene.channel = new PciChannel(technology, 806);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scene.site(1, 0, 0, pci))
                .withMessageContainingAll("Cell 1, carrier 1", "not " + pci);
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1008})
    void nobodyHoldsWhatIsNotAPci(int pci) {
        assertThatIllegalArgumentException().isThrownBy(() -> rules.holderOf(pci));
        assertThatIllegalArgumentException().isThrownBy(() -> new Scene().assign(Set.of(pci), Set.of()));
    }

    @Test
    void rangesRecurForNr() {
        assertThat(rules.rangesOf(Country.IRELAND, Technology.LTE)).isEqualTo("0–167, 420–503");
        assertThat(rules.rangesOf(Country.IRELAND, Technology.NR)).isEqualTo("0–167, 420–671, 924–1007");
        assertThat(rules.rangesOf(Country.UNITED_KINGDOM, Technology.NR)).isEqualTo("168–419, 672–923");
    }

    @Test
    void unusableRulesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new PciRules(List.of(), 41, 30, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> new PciRules(List.of(PciSet.values()), 41, 30, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> new PciRules(rules.irishSets(), Double.NaN, 30, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> new PciRules(rules.irishSets(), 41, 0, 10));
    }

    @Test
    void rulesAndFindingsSurviveJson() throws Exception {
        var json = new ObjectMapper();
        String stored =
                "{\"irishSets\":[\"A\",\"B\",\"F\"],\"borderLevelDbuvM\":41.0,\"reuseKm\":30.0,\"neighbourKm\":10.0}";
        assertThat(json.writeValueAsString(rules)).isEqualTo(stored);
        assertThat(json.readValue(stored, PciRules.class)).isEqualTo(rules);
        PciFinding finding =
                new Scene().site(1, 0, 0, 7).site(3, 0, 9, 7).findings().get(0);
        assertThat(json.readValue(json.writeValueAsString(finding), PciFinding.class))
                .isEqualTo(finding);
    }

    @Test
    void rangesAreReadAsPeopleTypeThem() {
        assertThat(PciRanges.parse(" 0 - 2;5\u00a07 to 8,\n1006–1007, ")).containsExactly(0, 1, 2, 5, 7, 8, 1006, 1007);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "1008", "9-3", "1-", "1.5", "A", "1-2-3", "99999999999", "4, -1"})
    void badRangesAreRefused(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PciRanges.parse(text))
                .withMessageStartingWith("\"");
    }

    @Property(tries = 100, seed = "1")
    void rangesReadBack(@ForAll Set<@IntRange(max = 1007) Integer> pcis) {
        assertThat(PciRanges.parse(PciRanges.format(pcis))).isEqualTo(pcis);
    }
}
