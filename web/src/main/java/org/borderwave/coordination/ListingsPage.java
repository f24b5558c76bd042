package org.borderwave.coordination;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.borderwave.page.Choice;
import org.borderwave.page.Query;
import org.borderwave.page.Show;
import org.borderwave.page.TableModel;
import org.borderwave.station.Carrier;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The paragraph 6 list, or its voided entries. */
@Named
@ViewScoped
public class ListingsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ListingService listings;

    @Inject
    private Show show;

    private boolean voided;
    private TableModel<ListingView> table;

    @PostConstruct
    void load() {
        voided = Query.text("entries").equals("voided");
        List<String> headings = new ArrayList<>(ParagraphSix.HEADINGS);
        headings.addAll(List.of(
                "Grid",
                "Licensee",
                "Case",
                "Signed for ComReg",
                "ComReg signed on",
                "Signed for Ofcom",
                "Ofcom signed on",
                "Voided on",
                "Voided because"));
        table = new TableModel<>(
                request -> listings.list(voided, request),
                "coordinated-stations",
                headings,
                listing -> listing.cell().carriers().stream()
                        .map(carrier -> exported(listing, carrier))
                        .toList());
    }

    private static List<@Nullable Object> exported(ListingView listing, Carrier carrier) {
        List<@Nullable Object> row = new ArrayList<>(ParagraphSix.row(listing, carrier));
        row.addAll(List.of(
                listing.grid().grid().label(),
                listing.licensee().name(),
                listing.reference(),
                listing.comreg().actor(),
                Formats.time(listing.comreg().at()),
                listing.ofcom().actor(),
                Formats.time(listing.ofcom().at()),
                Formats.time(listing.voidedAt()),
                listing.voidReason()));
        return row;
    }

    /** One column of an entry: a value for each carrier, or one value when they all agree. */
    public List<String> values(ListingView listing, int column) {
        List<String> values = listing.cell().carriers().stream()
                .map(carrier -> ParagraphSix.row(listing, carrier).get(column))
                .map(value -> value instanceof Number ? show.plain(value) : Objects.toString(value, ""))
                .toList();
        return values.stream().distinct().count() == 1 ? values.subList(0, 1) : values;
    }

    public List<String> getHeadings() {
        return ParagraphSix.HEADINGS;
    }

    public List<Choice> getKinds() {
        return List.of(new Choice("voided", "Voided"));
    }

    public boolean isVoided() {
        return voided;
    }

    public TableModel<ListingView> getTable() {
        return table;
    }
}
