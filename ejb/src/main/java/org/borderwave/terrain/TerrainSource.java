package org.borderwave.terrain;

import jakarta.enterprise.context.ApplicationScoped;

/** Where terrain is downloaded from. It is the operator's setting, so that no user can aim the server elsewhere. */
@ApplicationScoped
public class TerrainSource {
    public String address() {
        String setting = System.getenv("BORDERWAVE_TERRAIN_SOURCE");
        return setting == null || setting.isBlank() ? TerrainDownload.COPERNICUS.toString() : setting.strip();
    }
}
