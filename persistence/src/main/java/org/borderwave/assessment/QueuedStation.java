package org.borderwave.assessment;

import java.util.List;

/**
 * The cells of one station that wait in one job.
 *
 * @param failures how many transactions that held it were rolled back
 */
public record QueuedStation(long id, long jobId, long stationId, List<Long> cellIds, int failures) {}
