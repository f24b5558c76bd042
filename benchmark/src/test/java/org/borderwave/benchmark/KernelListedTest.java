package org.borderwave.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KernelListedTest {
    @Test
    void jmhFindsTheKernelInABuildThatAlsoRanTheLinter() {
        assertThat(Benchmark.class.getResourceAsStream("/META-INF/BenchmarkList"))
                .asString(UTF_8)
                .contains("Kernel");
    }
}
