package org.borderwave.rules;

import java.io.Serializable;

/**
 * The periods of the HCM procedure (MoU 7.3), in calendar days.
 *
 * @param askForDataDays from receipt, to ask for missing data
 * @param answerDays from complete data, to answer
 * @param afterReminderDays from a reminder, after which consent is deemed
 * @param bringIntoUseDays from agreement, to give notice of bringing into use
 * @param afterUseReminderDays from a reminder of that notice, after which the agreement lapses
 */
public record Periods(
        int askForDataDays, int answerDays, int afterReminderDays, int bringIntoUseDays, int afterUseReminderDays)
        implements Serializable {
    public static Periods defaults() {
        return new Periods(30, 45, 20, 180, 30);
    }
}
