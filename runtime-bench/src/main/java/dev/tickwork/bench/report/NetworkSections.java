package dev.tickwork.bench.report;

import dev.tickwork.bench.net.LoadTest;
import java.util.List;

/** A world under load on loopback, beside KryoNet. */
final class NetworkSections {
    static final List<Section> ALL = List.of(new Program("network", LoadTest.class, List.of("-Xms1g", "-Xmx1g")));

    private NetworkSections() {}
}
