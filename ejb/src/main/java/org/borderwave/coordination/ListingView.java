package org.borderwave.coordination;

import java.io.Serializable;
import java.time.Instant;
import org.borderwave.access.Party;
import org.borderwave.grid.GridPoint;
import org.borderwave.grid.NationalGrid;
import org.borderwave.history.Stamp;
import org.borderwave.licence.LicenseeView;
import org.borderwave.station.Cell;
import org.borderwave.territory.Position;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the paragraph 6 list, with the parameters exactly as agreed.
 *
 * @param caseId null for a viewer who may not open the case
 * @param groundM as declared, else the terrain's
 */
public record ListingView(
        long id,
        String reference,
        @Nullable Long caseId,
        LicenseeView licensee,
        Cell cell,
        GridPoint grid,
        @Nullable Double groundM,
        Stamp comreg,
        Stamp ofcom,
        @Nullable Instant voidedAt,
        String voidReason)
        implements Serializable {
    static ListingView of(Listing listing, Party viewer) {
        CoordinationCase agreed = listing.agreedCase();
        Cell cell = agreed.revision().parameters();
        Position position = cell.site().position();
        return new ListingView(
                listing.getId(),
                agreed.reference(),
                agreed.visibleTo(viewer) ? agreed.getId() : null,
                LicenseeView.of(agreed.licensee()),
                cell,
                NationalGrid.forPosition(position).fromWgs84(position),
                agreed.assessment().siteGroundM(),
                listing.comreg(),
                listing.ofcom(),
                listing.voidedAt(),
                listing.voidReason());
    }
}
