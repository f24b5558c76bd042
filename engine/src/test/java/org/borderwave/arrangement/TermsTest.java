package org.borderwave.arrangement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.borderwave.arrangement.Border.ALDER;
import static org.borderwave.arrangement.Border.BIRCH;
import static org.borderwave.arrangement.Border.CURLEW;
import static org.borderwave.arrangement.Border.DUNLIN;
import static org.borderwave.arrangement.Border.SITE;
import static org.borderwave.arrangement.Border.TODAY;
import static org.borderwave.arrangement.Border.british;
import static org.borderwave.arrangement.Border.irish;
import static org.borderwave.arrangement.Border.mhz;
import static org.borderwave.arrangement.Border.terms;
import static org.borderwave.territory.Country.IRELAND;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.borderwave.pci.PciAssignment;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsTest {
    private static final List<Holder> PAIR = List.of(ALDER, CURLEW);

    @Test
    void commonSpectrumLeavesOutTheUplinkAndJoinsNeighbours() {
        assertThat(Holder.commonTo(PAIR)).isEqualTo(mhz(791, 796));
        assertThat(Holder.commonTo(List.of(ALDER, CURLEW, DUNLIN))).isEqualTo(mhz(791, 801));
        assertThat(TermsCheck.partiesFault(List.of(ALDER, BIRCH)))
                .get()
                .asString()
                .contains("each country");
        assertThat(TermsCheck.partiesFault(List.of(ALDER, BIRCH, CURLEW)))
                .get()
                .asString()
                .startsWith("Birch shares no");
    }

    @ParameterizedTest
    @CsvSource({"791,796.1", "790,796", "796,791", "793,793", "832,837", "NaN,796"})
    void nothingOutsideTheCommonSpectrumIsAllowed(double low, double high) {
        assertThat(faults(terms(irish(low, high)))).containsOnlyKeys("IRELAND.range");
    }

    @Test
    void otherFaultsNameTheirField() {
        assertThat(faults(terms(irish(791, 796), british(792, 795)))).isEmpty();
        assertThat(faults(terms())).containsOnlyKeys("directions");
        assertThat(faults(terms(irish(791, 796), irish(791, 795)))).containsOnlyKeys("directions");
        assertThat(faults(terms(irish(791, 796, Area.EVERYWHERE, new AgreedLimits(Double.NaN, 7, 40.0)))))
                .containsOnlyKeys("IRELAND.border", "IRELAND.inland");
        assertThat(TermsCheck.faults(terms(irish(791, 796)), PAIR, TODAY.plusDays(11)))
                .containsOnlyKeys("IRELAND.lastDay");
        assertThat(TermsCheck.faults(terms(irish(791, 796)), List.of(ALDER, CURLEW, DUNLIN), TODAY)
                        .get("directions"))
                .contains("Dunlin");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "54 -7/55 -7|3 to 200",
                "54 -7/55 -6/55 -7/54 -6|sides cross",
                "54 -7/54.5 -7/55 -7|enclose nothing",
                "-7 54/-7 55/-6 55|Latitude comes first"
            })
    void aBadPolygonIsExplained(String corners, String fault) {
        assertThat(Area.polygon(Corners.parse(corners.replace('/', '\n'))).fault())
                .get()
                .asString()
                .contains(fault);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "54.5, -7.25",
                "54.5,-7.25",
                "54.5\t-7.25\r\n\r\n",
                "54,5; -7,25",
                "54,5 -7,25",
                "\ufeff54.5,\u00a0−7.25",
                "54° 30′ N, 7° 15′ W",
                "54.5 -7.25\n54.5 -7.25"
            })
    void cornersAreReadAsPeoplePasteThem(String text) {
        assertThat(Corners.parse(text)).containsExactly(new Position(54.5, -7.25));
    }

    @Test
    void aCornerThatCannotBeReadNamesItsLine() {
        assertThatThrownBy(() -> Corners.parse("54 -7\n\n54,5,-7,2")).hasMessageStartingWith("Line 3:");
    }

    @Test
    void pcisGoToEveryPartyWithoutOverlap() {
        assertThat(faults(withPcis(Map.of(1L, "0-99", 3L, "100-503")))).isEmpty();
        assertThat(faults(withPcis(Map.of(1L, "0-101", 3L, "100-503"))))
                .containsEntry("pcis.3", "Alder is also assigned 100–101.");
        assertThat(faults(withPcis(Map.of(1L, "0-99")))).containsOnlyKeys("pcis.3");
        assertThat(faults(withPcis(Map.of(1L, "0-1008", 3L, "1", 4L, "2")))).containsOnlyKeys("pcis.1", "parties");
    }

    @Test
    void eachDirectionAssignsPcisInItsOwnCountryAndDates() {
        Terms terms = withPcis(Map.of(1L, "0-2", 3L, "5"));
        List<PciAssignment> both = terms.pciAssignments(TODAY, site -> Optional.of(IRELAND));

        assertThat(both).extracting(it -> it.area().test(SITE)).containsExactly(true, false);
        assertThat(both.get(0).pcisByLicensee()).isEqualTo(Map.of(1L, Set.of(0, 1, 2), 3L, Set.of(5)));
        assertThat(terms.pciAssignments(TODAY.plusDays(11), site -> Optional.empty()))
                .hasSize(1);
    }

    @Test
    void aDifferenceHoldsOnlyWhatChanged() {
        Terms after = terms(irish(791, 796, Area.EVERYWHERE, new AgreedLimits(null, 9, 45.5)));
        assertThat(Clause.changes(Clause.of(terms(irish(791, 796)), PAIR), Clause.of(after, PAIR)))
                .containsExactly(new Clause.Change(
                        "Cells in Ireland", "Limit inside", List.of("None"), List.of("45.5 dBµV/m in 5 MHz at 9 km")));
    }

    private static Terms withPcis(Map<Long, String> pcis) {
        return new Terms(List.of(irish(791, 796), british(791, 796)), pcis, "");
    }

    private static Map<String, String> faults(Terms terms) {
        return TermsCheck.faults(terms, PAIR, TODAY);
    }
}
