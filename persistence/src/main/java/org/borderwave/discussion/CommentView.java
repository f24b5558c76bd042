package org.borderwave.discussion;

import java.io.Serializable;
import java.time.Instant;

/**
 * A comment as one organisation sees it.
 *
 * @param author the organisation; the person too, for colleagues
 */
public record CommentView(String author, boolean own, Instant at, String text) implements Serializable {}
