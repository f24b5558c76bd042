package org.borderwave.coordination;

import java.io.Serializable;
import java.util.List;
import org.borderwave.discussion.CommentView;
import org.jspecify.annotations.Nullable;

/**
 * A licensee across the border whose spectrum some cells of a case overlap.
 *
 * @param consultationId null unless it was consulted and the viewer is its regulator; the comments are then empty
 */
public record AffectedLicensee(
        long id, String name, int cells, @Nullable Long consultationId, List<CommentView> comments)
        implements Serializable {}
