package dev.tickwork.world.worker;

import static java.util.Objects.requireNonNull;

import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.ExecutionOrder;
import dev.tickwork.world.component.Authority;
import dev.tickwork.world.component.EntityLink;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.standard.Coordinates;
import dev.tickwork.world.standard.Position;
import dev.tickwork.world.standard.TransformState;
import dev.tickwork.world.standard.TransformStateReader;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an entity's object in the same place on every worker. Add it to the root of the prefab, and
 * {@linkplain #addTo its component} to the template.
 *
 * <p>The writer sends its world pose at most 30 times a second and only on change: position in steps of 1/1024, rotation
 * in 32 bits. The others glide to each pose that arrives. Whoever writes {@code Position} has that follow, at most once
 * a second. Gaining authority, or being enabled, snaps to the latest pose.
 */
@ExecutionOrder(-1000)
public final class TransformSync extends Behaviour {
    private static final double POSE_INTERVAL = 1 / 30.0;
    private static final double POSITION_INTERVAL = 1;

    /** A longer gap between two poses is a rest, and says nothing of when the next will come. */
    private static final double LONGEST_GLIDE = 1;

    /** How much of a late frame the next may make up for. With none, a real clock's jitter would lower the rate. */
    private static final double SLACK = 0.005;

    /** Lets two frames of a sixtieth make a thirtieth. */
    private static final double TOLERANCE = 1e-6;

    @Require
    private @Nullable TransformStateReader state;

    private @Nullable EntityLink link;
    private boolean writing;

    /** The transform as it was when last sent or snapped to. */
    private TransformState shown = TransformState.defaults();

    /** The state that {@code Position} was last brought in line with. */
    private @Nullable TransformState positioned;

    private double poseSentAt;
    private double positionSentAt;
    private double heardAt;
    private @Nullable Glide glide;

    private record Glide(Vector3 from, Quaternion fromRotation, Vector3 to, Quaternion toRotation, double seconds) {}

    public TransformSync() {}

    /** Adds {@code TransformState} at the template's position, unrotated, for this writer. */
    public static EntityTemplate addTo(EntityTemplate template, String writer) {
        return addTo(template, writer, Quaternion.IDENTITY);
    }

    public static EntityTemplate addTo(EntityTemplate template, String writer, Quaternion rotation) {
        Coordinates at = template.get(Position.TYPE).orElseThrow().coords();
        return template.add(
                new TransformState(
                        Poses.steps(at.x()),
                        Poses.steps(at.y()),
                        Poses.steps(at.z()),
                        Poses.pack(rotation.normalized())),
                writer);
    }

    @Override
    protected void onEnable() {
        TransformStateReader reader = requireNonNull(state, "TransformSync needs a loop with a worker");
        link = requireNonNull(EntityObject.of(this)).link;
        writing = reader.authority().canWrite();
        poseSentAt = Double.NEGATIVE_INFINITY;
        positionSentAt = Double.NEGATIVE_INFINITY;
        heardAt = Double.NEGATIVE_INFINITY;
        positioned = null;
        snap();
        reader.onUpdate(update -> hear());
        reader.onAuthority(this::follow);
    }

    @Override
    protected void update() {
        Glide present = glide;
        if (present != null) {
            float share = (float) Math.min(1, (now() - heardAt + time().unscaledDeltaTime()) / present.seconds());
            transform()
                    .setPositionAndRotation(
                            share == 1 ? present.to() : present.from().lerp(present.to(), share),
                            present.fromRotation().slerp(present.toRotation(), share));
            glide = share == 1 ? null : present;
        }
    }

    @Override
    protected void lateUpdate() {
        if (writing && now() - poseSentAt >= POSE_INTERVAL - TOLERANCE) {
            sendPose();
        }
        if (now() - positionSentAt >= POSITION_INTERVAL - TOLERANCE) {
            sendPosition();
        }
    }

    private void follow(Authority authority) {
        if (authority.canWrite() != writing) {
            writing = authority.canWrite();
            if (writing) {
                snap();
            } else {
                hear();
            }
        }
    }

    private void snap() {
        glide = null;
        transform()
                .setPositionAndRotation(Poses.vectorOf(Poses.coordinatesOf(data())), Poses.unpack(data().rotation()));
        shown = Poses.stateOf(transform().position(), transform().rotation());
    }

    private void hear() {
        if (!writing) {
            double gap = now() - heardAt;
            double seconds = gap > LONGEST_GLIDE ? POSE_INTERVAL : Math.max(gap, POSE_INTERVAL);
            glide = new Glide(
                    transform().position(),
                    transform().rotation(),
                    Poses.vectorOf(Poses.coordinatesOf(data())),
                    Poses.unpack(data().rotation()),
                    seconds);
            heardAt = now();
        }
    }

    private void sendPose() {
        Vector3 position = transform().position();
        int x = Poses.steps(position.x());
        int y = Poses.steps(position.y());
        int z = Poses.steps(position.z());
        int rotation = Poses.pack(transform().rotation());
        if (x != shown.x() || y != shown.y() || z != shown.z() || rotation != shown.rotation()) {
            shown = new TransformState(x, y, z, rotation);
            poseSentAt = Math.max(poseSentAt + POSE_INTERVAL, now() - SLACK);
            // All four fields, since a whole pose has a short form on the wire.
            requireNonNull(link)
                    .send(TransformState.TYPE, TransformState.TYPE.updateOf(TransformState.CODEC.encode(shown)));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Data is decoded once after each change.
    private void sendPosition() {
        EntityLink entity = requireNonNull(link);
        if (!entity.has(Position.TYPE) || !entity.authority(Position.TYPE).canWrite() || data() == positioned) {
            return;
        }
        positioned = data();
        Coordinates was = entity.data(Position.TYPE).coords();
        if (Poses.steps(was.x()) != data().x()
                || Poses.steps(was.y()) != data().y()
                || Poses.steps(was.z()) != data().z()) {
            positionSentAt = now();
            entity.send(Position.TYPE, new Position.Update().withCoords(Poses.coordinatesOf(data())));
        }
    }

    private TransformState data() {
        return requireNonNull(state).data();
    }

    private double now() {
        return time().unscaledTime();
    }
}
