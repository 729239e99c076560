package dev.tickwork.world.store;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.MalformedDataException;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.schema.wire.WireWriter;
import dev.tickwork.world.internal.Envelope;
import dev.tickwork.world.protocol.Op;
import dev.tickwork.world.protocol.WorkerIdentity;
import java.util.ArrayList;
import java.util.List;

/**
 * The whole state of a store as bytes, in an order that no index decides. Indexes are not saved: a restored entity
 * counts as changed, and the next tick rebuilds them and finds nothing new to tell.
 */
final class SavedState {
    private static final Envelope ENVELOPE = new Envelope("TWSTORE\n", 1, "store state");

    private SavedState() {}

    static byte[] write(World world) {
        WireWriter out = new WireWriter().writeString(world.config.schema().fingerprint());
        out.writeVarint(world.now).writeVarint(world.ids.next).writeVarint(world.commands.nextId);
        out.writeAll(
                world.ids.reserved.values(),
                (to, range) ->
                        to.writeVarint(range.first()).writeVarint(range.end()).writeVarint(range.expiry()));
        out.writeAll(world.roster.members(), SavedState::writeMember);
        List<StoredEntity> entities = new ArrayList<>();
        world.entities.forEach(entities::add);
        entities.sort(StoredEntity.BY_ID);
        out.writeAll(entities, SavedState::writeEntity);
        out.writeAll(
                world.commands.byId.values(),
                (to, pending) -> to.writeVarint(pending.id())
                        .writeString(pending.caller().identity.id())
                        .writeVarint(pending.callerId())
                        .writeVarint(pending.entity().id())
                        .writeVarint(pending.slot())
                        .writeVarint(pending.index())
                        .writeVarint(pending.deadline())
                        .writeBoolean(world.commands.orphans.contains(pending.id())
                                || pending.entity().writerAt(pending.slot()) == null));
        return ENVELOPE.seal(out);
    }

    static World read(WorldConfig config, byte[] state) {
        try {
            WireReader in = ENVELOPE.open(state);
            if (!in.readString().equals(config.schema().fingerprint())) {
                throw new MalformedDataException("it was saved under another schema");
            }
            World world = new World(config);
            world.now = in.readVarint();
            world.ids.next = in.readVarint();
            world.commands.nextId = in.readVarint();
            in.readAll(from -> new Ids.Range(from.readVarint(), from.readVarint(), from.readVarint()))
                    .forEach(world.ids::keep);
            repeat(in, () -> readMember(in, world));
            repeat(in, () -> readEntity(in, world));
            repeat(in, () -> readCommand(in, world));
            return world;
        } catch (IllegalArgumentException refused) {
            throw new MalformedDataException("Cannot restore the store: " + refused.getMessage());
        }
    }

    private static void writeMember(WireWriter out, Member member) {
        member.identity.write(out);
        out.writeVarint(member.region)
                .writeVarint(member.queryTests)
                .writeVarint(member.queriedBytes)
                .writeAll(member.outbox, (to, op) -> op.write(to))
                .writeAll(member.afterViews, (to, op) -> op.write(to));
    }

    private static void readMember(WireReader in, World world) {
        WorkerIdentity identity = WorkerIdentity.read(in);
        Member member = world.roster.join(identity.id(), identity.type(), identity.attributes());
        member.region = (int) in.readVarint();
        member.queryTests = in.readVarint();
        member.queriedBytes = in.readVarint();
        member.outbox.addAll(in.readAll(Op::read));
        member.afterViews.addAll(in.readAll(Op::read));
    }

    private static void writeEntity(WireWriter out, StoredEntity entity) {
        Codecs.ENTITY.write(out.writeVarint(entity.id()), entity.toEntity());
        out.writeString(entity.key);
        for (int slot = 0; slot < entity.writers.length; slot++) {
            Member writer = entity.writerAt(slot);
            long[] deadlines = entity.handoverDeadlines;
            out.writeString(writer == null ? "" : writer.identity.id()).writeByte(entity.epochs[slot]);
            out.writeVarint(1 + (writer == null || deadlines == null ? Authorities.NO_HANDOVER : deadlines[slot]));
        }
        out.writeAll(entity.sightsOfLiveWorkers(), SavedState::writeSight);
    }

    private static void readEntity(WireReader in, World world) {
        StoredEntity entity = world.entities.add(in.readVarint(), Codecs.ENTITY.read(in), in.readString());
        for (int slot = 0; slot < entity.writers.length; slot++) {
            entity.writers[slot] = world.roster.find(in.readString());
            entity.epochs[slot] = (byte) in.readByte();
            world.authority.setDeadline(entity, slot, in.readVarint() - 1);
        }
        repeat(in, () -> readSight(in, requireNonNull(world.roster.find(in.readString())), entity));
    }

    private static void writeSight(WireWriter out, Sight sight) {
        out.writeString(sight.member.identity.id())
                .writeBoolean(sight.periods != null)
                .writeBoolean(sight.throttle != null);
        for (int slot = 0; slot < sight.told.length; slot++) {
            out.writeByte(sight.told[slot]).writeVarint(sight.period(slot));
            if (sight.throttle != null) {
                out.writeBytes(sight.throttle.held[slot]).writeVarint(sight.throttle.lastSent[slot]);
            }
        }
    }

    private static void readSight(WireReader in, Member member, StoredEntity entity) {
        Sight sight = new Sight(member, entity);
        long[] periods = new long[sight.told.length];
        sight.periods = in.readBoolean() ? periods : null;
        sight.throttle = in.readBoolean() ? new Throttle(sight.told.length) : null;
        for (int slot = 0; slot < sight.told.length; slot++) {
            sight.told[slot] = (byte) in.readByte();
            periods[slot] = in.readVarint();
            if (sight.throttle != null) {
                sight.throttle.held[slot] = in.readBytes();
                sight.throttle.lastSent[slot] = in.readVarint();
                member.holdingSights.add(sight);
            }
        }
        sight.isAdded = true;
        entity.addSight(sight);
        member.entitiesInView++;
    }

    private static void readCommand(WireReader in, World world) {
        Commands.Pending pending = new Commands.Pending(
                in.readVarint(),
                requireNonNull(world.roster.find(in.readString())),
                in.readVarint(),
                requireNonNull(world.entities.find(in.readVarint())),
                in.readCount(),
                in.readCount(),
                in.readVarint());
        world.commands.track(pending);
        if (in.readBoolean()) {
            world.commands.orphans.add(pending.id());
        }
    }

    private static void repeat(WireReader in, Runnable read) {
        for (int left = in.readCount(); left > 0; left--) {
            read.run();
        }
    }
}
