package org.borderwave.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borderwave.assessment.SampleCells.DUNDALK;
import static org.borderwave.assessment.SampleCells.cell;
import static org.borderwave.assessment.SampleCells.lte;
import static org.borderwave.assessment.SampleCells.omni;
import static org.borderwave.assessment.SampleCells.sector;
import static org.borderwave.assessment.SampleCells.tdd;

import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.assessment.Assessor;
import org.borderwave.assessment.TestTerrain;
import org.borderwave.rules.RuleSet;
import org.borderwave.station.Antenna;
import org.borderwave.station.Cell;
import org.borderwave.territory.Territory;
import org.junit.jupiter.api.Test;

class AdvisorTest {
    private static final Assessor ASSESSOR =
            new Assessor(Territory.bundled(), TestTerrain.level(20), RuleSet.mou2012());

    private final Advisor advisor = new Advisor(ASSESSOR);

    @Test
    void eachRemedyIsExemptAndNoSmallerStepIs() {
        Cell cell = cell(DUNDALK, sector(350), lte(806, 10, 62));
        Antenna antenna = cell.antenna();
        List<Advice> advice = advisor.advise(cell, false);
        assertThat(advice).map(Advice::lever).containsExactly(Lever.values());
        assertThat(advice).map(Advice::remedy).allSatisfy(remedy -> {
            assertThat(remedy.assessment()).isEqualTo(ASSESSOR.assess(remedy.cell(), false));
            assertThat(remedy.assessment().verdict().exempt()).isTrue();
        });

        double power = advice.get(0).remedy().cell().carriers().get(0).eirpDbm();
        assertThat(exempt(cell.withCarriers(List.of(lte(806, 10, power + 0.1)))))
                .isFalse();
        assertThat(advice.get(0).sentence()).startsWith("Lower the power by ");

        double tilt = advice.get(1).remedy().cell().antenna().tiltDeg();
        assertThat(IntStream.range(20, (int) Math.round(tilt * 10)))
                .isNotEmpty()
                .noneMatch(tenths -> exempt(cell.withAntenna(antenna.withTiltDeg(tenths / 10.0))));

        int turn = (int) Math.abs(
                Math.IEEEremainder(advice.get(2).remedy().cell().antenna().azimuthDeg() - 350, 360));
        assertThat(IntStream.range(1 - turn, turn))
                .isNotEmpty()
                .noneMatch(by -> exempt(cell.withAntenna(antenna.withAzimuthDeg(Math.floorMod(350 + by, 360)))));

        double height = advice.get(3).remedy().cell().antenna().heightM();
        assertThat(IntStream.rangeClosed((int) (2 * height) + 1, 60))
                .isNotEmpty()
                .noneMatch(halves -> exempt(cell.withAntenna(antenna.withHeightM(halves / 2.0))));
    }

    @Test
    void saysWhyALeverCannotHelp() {
        List<Advice> advice = advisor.advise(cell(DUNDALK, omni(), tdd(806, 5, 65), tdd(816, 5, 60)), false);
        assertThat(advice.get(0).sentence()).contains("every carrier");
        assertThat(advice.subList(1, 4))
                .allMatch(each -> each.remedy() == null)
                .map(Advice::sentence)
                .containsExactly(
                        "No downtilt up to 20° is enough by itself.",
                        "The antenna has no direction, so turning it changes nothing.",
                        "No lower height, down to 3 m, is enough by itself.");
    }

    @Test
    void nothingHelpsACarrierOutsideTheExemptBands() {
        assertThat(advisor.advise(cell(DUNDALK, sector(0), lte(847, 10, 40)), false))
                .allMatch(each -> each.remedy() == null && each.sentence().contains("791–832 MHz"));
    }

    @Test
    void findsTheHeadroomOfACellFarBelowTheFloor() {
        Cell quiet = cell(DUNDALK, sector(350), lte(806, 10, -20));
        Advice raised = advisor.advise(quiet, false, Lever.POWER);
        Advice lowered = advisor.advise(quiet.withCarriers(List.of(lte(806, 10, 80))), false, Lever.POWER);
        assertThat(raised.sentence()).startsWith("There is room to raise");
        assertThat(raised.remedy()).isNotNull().isEqualTo(lowered.remedy());
        assertThat(advisor.advise(raised.remedy().cell(), false)).allMatch(each -> each.remedy() == null);
    }

    private static boolean exempt(Cell cell) {
        return ASSESSOR.assess(cell, false).verdict().exempt();
    }
}
