package org.borderwave.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.borderwave.analysis.LineAnalysis;
import org.borderwave.assessment.LimitCheck;
import org.borderwave.assessment.LineSample;
import org.borderwave.territory.Position;
import org.junit.jupiter.api.Test;

class MarginStretchTest {
    @Test
    void aStepTakesTheWorseEndAndAFieldEqualToItsLimitIsWithin() {
        double[] fields = {40, 45, 55, 56, 70, 30, 30};
        List<LineSample> samples = IntStream.range(0, fields.length)
                .mapToObj(i -> new LineSample(new Position(54, -i), i, fields[i], i == 0 || i == 5))
                .toList();
        var limit = new LimitCheck("3.2", false, 0, 55, 70, false, true);

        assertThat(MarginStretch.of(new LineAnalysis(0, List.of(limit), samples, null)))
                .extracting(MarginStretch::band)
                .containsExactly(3, 2, 1, 0, 3);
        assertThat(MarginStretch.of(new LineAnalysis(6, List.of(), samples, null)))
                .isEmpty();
    }
}
