package dev.tickwork.bench.space;

import com.jme3.math.FastMath;
import com.jme3.math.Vector3f;
import com.jme3.scene.Node;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.GameLoop;
import dev.tickwork.core.Transform;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Moves, or moves and turns, the roots of 1,000 binary trees of 10 turned and offset transforms, then reads every world position. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class HierarchyBenchmark {
    private static final int TREES = 1_000;
    private static final int TREE_SIZE = 10;
    private static final int PLACES = 64;
    private static final Vector3 OFFSET = new Vector3(1, 2, 3);
    private static final Quaternion TURN = Quaternion.euler(10, 20, 30);

    @Benchmark
    public float tickwork(Transforms forest) {
        forest.frame = (forest.frame + 1) % PLACES;
        Quaternion heading = Quaternion.euler(0, forest.frame, 0);
        for (int root = 0; root < forest.nodes.length; root += TREE_SIZE) {
            forest.nodes[root].setLocalPosition(forest.frame, 0, 0);
            if (forest.turning) {
                forest.nodes[root].setLocalRotation(heading);
            }
        }
        float sum = 0;
        for (Transform node : forest.nodes) {
            Vector3 position = node.position();
            sum += position.x() + position.y() + position.z();
        }
        return sum;
    }

    /** Lets each read bring its own node up to date, which skips the bounds and lights. */
    @Benchmark
    public float jmeOnDemand(Nodes forest) {
        forest.moveRoots();
        return forest.readAll();
    }

    /** Updates the scene first, as jMonkeyEngine's own frame does. */
    @Benchmark
    public float jmeUpdatingScene(Nodes forest) {
        forest.moveRoots();
        forest.scene.updateGeometricState();
        return forest.readAll();
    }

    private static int parentOf(int index) {
        int inTree = index % TREE_SIZE;
        return index - inTree + (inTree - 1) / 2;
    }

    /** The forest as game objects. */
    @State(Scope.Thread)
    public static class Transforms {
        @Param({"false", "true"})
        public boolean turning;

        private final Transform[] nodes = new Transform[TREES * TREE_SIZE];
        private int frame;

        @Setup
        public void populate() {
            GameLoop loop = GameLoop.create();
            for (int index = 0; index < nodes.length; index++) {
                nodes[index] = loop.createObject("Node").transform();
                nodes[index].setPositionAndRotation(OFFSET, TURN);
                nodes[index].setParent(index % TREE_SIZE == 0 ? null : nodes[parentOf(index)], false);
            }
        }
    }

    /** The forest in jMonkeyEngine. */
    @State(Scope.Thread)
    public static class Nodes {
        @Param({"false", "true"})
        public boolean turning;

        private final com.jme3.math.Quaternion heading = new com.jme3.math.Quaternion();
        private final Node scene = new Node();
        private final Node[] nodes = new Node[TREES * TREE_SIZE];
        private int frame;

        @Setup
        public void populate() {
            for (int index = 0; index < nodes.length; index++) {
                nodes[index] = new Node("Node");
                nodes[index].setLocalTranslation(OFFSET.x(), OFFSET.y(), OFFSET.z());
                nodes[index].setLocalRotation(new com.jme3.math.Quaternion(TURN.x(), TURN.y(), TURN.z(), TURN.w()));
                (index % TREE_SIZE == 0 ? scene : nodes[parentOf(index)]).attachChild(nodes[index]);
            }
            scene.updateGeometricState();
        }

        private void moveRoots() {
            frame = (frame + 1) % PLACES;
            heading.fromAngles(0, frame * FastMath.DEG_TO_RAD, 0);
            for (int root = 0; root < nodes.length; root += TREE_SIZE) {
                nodes[root].setLocalTranslation(frame, 0, 0);
                if (turning) {
                    nodes[root].setLocalRotation(heading);
                }
            }
        }

        private float readAll() {
            float sum = 0;
            for (Node node : nodes) {
                Vector3f position = node.getWorldTranslation();
                sum += position.x + position.y + position.z;
            }
            return sum;
        }
    }
}
