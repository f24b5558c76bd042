package org.borderwave.pci;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.borderwave.page.Query;
import org.borderwave.text.Formats;
import org.jspecify.annotations.Nullable;

/** The PCIs of one channel. */
@Named
@RequestScoped
public class GridPage {
    @Inject
    private PciPictureService pictures;

    private List<PciChannel> channels;
    private @Nullable GridView grid;

    @PostConstruct
    void load() {
        channels = pictures.channels();
        String wanted = Query.text("channel");
        grid = channels.stream()
                .filter(channel -> key(channel).equals(wanted))
                .findFirst()
                .or(() -> channels.stream().findFirst())
                .map(pictures::grid)
                .orElse(null);
    }

    /** How the address names a channel: "LTE-806". */
    public String key(PciChannel channel) {
        return channel.technology() + "-" + Formats.plain(channel.centreMhz());
    }

    public List<PciChannel> getChannels() {
        return channels;
    }

    public @Nullable GridView getGrid() {
        return grid;
    }
}
