package org.borderwave.assessment;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether MoU paragraph 3 exempts a cell from coordination.
 *
 * @param provisional the station or a worst point lacked terrain, which paragraph 5 requires
 * @param marginDb limit minus field on the tighter line of the more favourable row; null when no row is open
 * @param reason such as "57.8 dBµV/m at the border, 2.8 dB over the limit of paragraph 3.2"
 * @param checks every limit of every row open to the cell
 */
public record Verdict(
        boolean exempt, boolean provisional, @Nullable Double marginDb, String reason, List<LimitCheck> checks)
        implements Serializable {
    public Verdict {
        checks = List.copyOf(checks);
    }

    public String sentence() {
        return (exempt ? "Within limits: " : "Coordination required: ") + reason;
    }
}
