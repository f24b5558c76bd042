package org.borderwave.licence;

/** Fired inside the transaction when a licensee's spectrum or technology has changed, by an edit or by the date. */
public record LicencesChanged(long licenseeId) {}
