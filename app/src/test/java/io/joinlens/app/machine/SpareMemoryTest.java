package io.joinlens.app.machine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpareMemoryTest {
    @Test
    void afterShrinkingTheHeapGrowsAsItDidBefore() {
        List<String> before = ratios();

        SpareMemory.shrinkHeap();

        assertThat(ratios()).isEqualTo(before);
    }

    private static List<String> ratios() {
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        return Stream.of("MinHeapFreeRatio", "MaxHeapFreeRatio")
                .map(name -> options.getVMOption(name).getValue())
                .toList();
    }
}
