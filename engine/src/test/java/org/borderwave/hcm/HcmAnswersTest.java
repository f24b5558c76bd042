package org.borderwave.hcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.borderwave.hcm.Samples.CELL;
import static org.borderwave.hcm.Samples.DAY;
import static org.borderwave.hcm.Samples.entry;

import java.util.List;
import org.borderwave.territory.Country;
import org.junit.jupiter.api.Test;

class HcmAnswersTest {
    private final HcmEntry pair = entry(CELL.withCarriers(List.of(Samples.CARRIER, Samples.SECOND)), 1);
    private final HcmEntry single = entry(Samples.named("Other"), 2);
    private final HcmRecord agreed = single.withStatus(HcmStatus.C).records().get(0);

    private HcmAnswers match(HcmRecord... records) {
        var header = HcmHeader.of(HcmContents.ANSWER, Country.UNITED_KINGDOM, "", HcmHeader.Contact.NONE, DAY, 1);
        return HcmAnswers.match(
                new HcmFile(header, List.of(records)),
                Samples.file(pair, single).records());
    }

    @Test
    void givesOneAnswerForEachCell() {
        List<HcmRecord> both = pair.answered(HcmStatus.E, DAY, "Keep the tilt").records();
        assertThat(match(both.get(1), agreed, both.get(0)).answers())
                .containsExactly(
                        new HcmAnswer(
                                HcmReference.forCell(Country.IRELAND, 26, 1, 2), HcmStatus.E, "Keep the tilt", DAY),
                        new HcmAnswer(HcmReference.forCell(Country.IRELAND, 26, 2, 1), HcmStatus.C, "", null));
    }

    @Test
    void takesWhatWasTypedAfterTheEchoForTheReasonAndWarnsOfNone() {
        HcmRecord refused = agreed.withStatus(HcmStatus.Z);
        HcmRecord typed = refused.with(HcmField.REMARKS, refused.text(HcmField.REMARKS) + " too strong");
        assertThat(match(typed).answers().get(0).reason()).isEqualTo("too strong");
        assertThat(match(refused).warnings())
                .extracting(HcmFault::cause)
                .containsExactly("The answer Z comes with no reason.");
    }

    @Test
    void givesNoAnswersWhenOneCannotBeTrusted() {
        List<HcmRecord> both = pair.withStatus(HcmStatus.C).records();
        assertRefused(match(agreed, agreed), "answers this already");
        assertRefused(match(agreed, both.get(0)), "IRL260000010122 has no answer");
        assertRefused(match(agreed, both.get(0), both.get(1).withStatus(HcmStatus.Z)), "takes one answer");
        assertRefused(match(agreed, agreed.with(HcmField.REFERENCE, "IRL260000090111")), "No request");
        assertRefused(match(both.get(0), both.get(1), agreed.with(HcmField.POWER, "26")), "had “29.0”");
        assertRefused(match(single.records().get(0)), "An answer is one of");
        assertRefused(match(), "No records");
    }

    private static void assertRefused(HcmAnswers answers, String cause) {
        assertThat(answers.answers()).isEmpty();
        assertThat(answers.errors())
                .singleElement()
                .satisfies(fault -> assertThat(fault.cause()).contains(cause));
    }
}
