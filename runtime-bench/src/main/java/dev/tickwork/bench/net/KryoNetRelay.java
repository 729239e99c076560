package dev.tickwork.bench.net;

import com.esotericsoftware.kryonet.Connection;
import com.esotericsoftware.kryonet.EndPoint;
import com.esotericsoftware.kryonet.Listener;
import com.esotericsoftware.kryonet.Server;
import com.esotericsoftware.minlog.Log;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * The KryoNet server. Its listener passes each pose on to the players in range, at once as KryoNet's own
 * examples do, or else gathered into one array a tick. It checks nothing, and keeps no state but positions.
 */
final class KryoNetRelay extends Listener implements Relay {
    /** Room enough that no connection is closed for a full buffer. */
    private static final int WRITE_BUFFER_BYTES = 256 << 10;

    private static final int OBJECT_BYTES = 64 << 10;

    /** The one message. */
    public static final class Pose {
        public int id;
        public int x;
        public int y;
        public int z;
        public int rotation;
    }

    private static final class Player extends Connection {
        final List<Player> inRange = new ArrayList<>();
        final List<Pose> gathered = new ArrayList<>();
        Pose pose = new Pose();
        int moves;
    }

    private final Gauges gauges;
    private final InetSocketAddress address = freeLoopbackAddress();
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final double range;
    private final boolean isBatched;
    private final Server server = new Server(WRITE_BUFFER_BYTES, OBJECT_BYTES) {
        @Override
        protected Connection newConnection() {
            return new Player();
        }
    };

    @SuppressWarnings("FutureReturnValueIgnored") // A tick that failed would show as nothing delivered.
    KryoNetRelay(Crowd crowd, Gauges gauges, boolean isBatched) throws IOException {
        this.range = crowd.range * Crowd.STEPS_PER_UNIT;
        this.gauges = gauges;
        this.isBatched = isBatched;
        Log.NONE();
        register(server);
        server.addListener(this);
        server.bind(address, null);
        server.start();
        if (isBatched) {
            timer.scheduleAtFixedRate(this::tick, 0, 1_000_000 / Crowd.MOVES_PER_SECOND, TimeUnit.MICROSECONDS);
        }
    }

    static void register(EndPoint endPoint) {
        endPoint.getKryo().register(Pose.class);
        endPoint.getKryo().register(Pose[].class);
    }

    @Override
    public int port() {
        return address.getPort();
    }

    @Override
    public void close() {
        timer.shutdownNow();
        server.stop();
    }

    @Override
    public void received(Connection connection, Object message) {
        if (message instanceof Pose pose && connection instanceof Player sender) {
            sender.pose = pose;
            // Once a second, as interest follows Position. The first moves place everyone.
            if (sender.moves++ < 2 || (sender.moves + pose.id) % Crowd.MOVES_PER_SECOND == 0) {
                findThoseInRange(sender);
            }
            for (Player viewer : sender.inRange) {
                if (isBatched) {
                    synchronized (viewer.gathered) {
                        viewer.gathered.add(pose);
                    }
                } else {
                    gauges.bytes.add(viewer.sendTCP(pose));
                }
            }
        }
    }

    private void findThoseInRange(Player sender) {
        sender.inRange.clear();
        for (Connection connection : server.getConnections()) {
            Player other = (Player) connection;
            double x = other.pose.x - sender.pose.x;
            double z = other.pose.z - sender.pose.z;
            if (!other.equals(sender) && other.moves > 0 && x * x + z * z <= range * range) {
                sender.inRange.add(other);
            }
        }
    }

    private void tick() {
        long start = System.nanoTime();
        for (Connection connection : server.getConnections()) {
            Player viewer = (Player) connection;
            Pose[] poses;
            synchronized (viewer.gathered) {
                poses = viewer.gathered.toArray(Pose[]::new);
                viewer.gathered.clear();
            }
            if (poses.length > 0) {
                gauges.bytes.add(viewer.sendTCP(poses));
            }
        }
        gauges.tickNanos.recordValue(System.nanoTime() - start);
    }

    /** KryoNet cannot say which port it was given. */
    private static InetSocketAddress freeLoopbackAddress() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new InetSocketAddress(InetAddress.getLoopbackAddress(), probe.getLocalPort());
        }
    }
}
