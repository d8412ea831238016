package io.joinlens.app.machine;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Gives memory back to the system once the app has come to rest. The JVM shrinks its heap only when it collects all of
 * it, which an idle program never does, so the room that one large result took would stay taken.
 */
public final class SpareMemory {
    private static final long REST_SECONDS = 10;
    /** A window that only blinks its caret takes a long time to need so many collections. */
    private static final long BUSY_COLLECTIONS = 4;

    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    private long collections;
    private long collectionsWhenShrunk;

    private SpareMemory() {}

    public static void releaseAtRest() {
        new SpareMemory().lookLater();
    }

    private void lookLater() {
        CompletableFuture.delayedExecutor(REST_SECONDS, TimeUnit.SECONDS).execute(this::look);
    }

    /** Any work makes garbage, so a while without a collection is a while without work. */
    private void look() {
        if (collections == countCollections() && collections >= collectionsWhenShrunk + BUSY_COLLECTIONS) {
            shrinkHeap();
            collectionsWhenShrunk = countCollections();
        }
        collections = countCollections();
        lookLater();
    }

    private static long countCollections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }

    /** The heap is left with little room only now: while it grows, that would mean one full collection after another. */
    static void shrinkHeap() {
        HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        String least = options.getVMOption(LEAST_FREE).getValue();
        String most = options.getVMOption(MOST_FREE).getValue();
        options.setVMOption(LEAST_FREE, "10");
        options.setVMOption(MOST_FREE, "10");
        ManagementFactory.getMemoryMXBean().gc();
        options.setVMOption(MOST_FREE, most);
        options.setVMOption(LEAST_FREE, least);
    }
}
