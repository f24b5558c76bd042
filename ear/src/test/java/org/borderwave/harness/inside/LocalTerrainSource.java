package org.borderwave.harness.inside;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import org.borderwave.terrain.TerrainSource;

/** Replaces the terrain's source, so that a test can download from its own server and from nowhere else. */
@Alternative
@Priority(1)
@ApplicationScoped
public class LocalTerrainSource extends TerrainSource {
    private volatile int port;

    /** With 0, there is no source. */
    public void usePort(int loopbackPort) {
        port = loopbackPort;
    }

    @Override
    public String address() {
        return port == 0 ? "nowhere" : "http://127.0.0.1:" + port + "/";
    }
}
