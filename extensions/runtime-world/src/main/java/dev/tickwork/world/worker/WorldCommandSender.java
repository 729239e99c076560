package dev.tickwork.world.worker;

import static java.util.Objects.requireNonNull;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.Entity;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.schema.wire.WireReader;
import dev.tickwork.world.component.CommandOptions;
import dev.tickwork.world.component.CommandResponse;
import dev.tickwork.world.component.Handle;
import dev.tickwork.world.entity.EntityTemplate;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.query.Constraint;
import dev.tickwork.world.query.Query;
import dev.tickwork.world.query.QueryResult;
import dev.tickwork.world.view.Link;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reserves ids, and creates, deletes and finds entities. Each command needs a permission of the worker's type. Its stage
 * always completes normally, with the one response; a behaviour's callback is dropped if that is disabled first.
 */
public final class WorldCommandSender extends Handle {
    private final Link link;
    private final CommandOptions options;

    WorldCommandSender(Link link, CommandOptions options) {
        super(link);
        this.link = link;
        this.options = options;
    }

    /** A sender whose responses carry this context object. */
    public WorldCommandSender withContext(@Nullable Object context) {
        return new WorldCommandSender(link, options.withContext(context));
    }

    /** Reserves consecutive ids, and gives the first. */
    public CompletionStage<CommandResponse<Integer, EntityId>> reserveIds(int count) {
        return reserveIds(count, null);
    }

    public CompletionStage<CommandResponse<Integer, EntityId>> reserveIds(
            int count, @Nullable Consumer<CommandResponse<Integer, EntityId>> callback) {
        return link.call(id -> new Message.ReserveIds(id, count), count, WorldCommandSender::idOf, options, callback);
    }

    /** Creates an entity and gives its id. If this worker is to see it, it is in view by then. */
    public CompletionStage<CommandResponse<Entity, EntityId>> create(EntityTemplate template) {
        return create(template, null);
    }

    public CompletionStage<CommandResponse<Entity, EntityId>> create(
            EntityTemplate template, @Nullable Consumer<CommandResponse<Entity, EntityId>> callback) {
        return create(template.toEntity(), EntityId.NONE, "", callback);
    }

    /** Creates an entity under a reserved id. That works once, so it is safe to repeat. */
    public CompletionStage<CommandResponse<Entity, EntityId>> createAs(EntityId reservedId, EntityTemplate template) {
        return createAs(reservedId, template, null);
    }

    public CompletionStage<CommandResponse<Entity, EntityId>> createAs(
            EntityId reservedId,
            EntityTemplate template,
            @Nullable Consumer<CommandResponse<Entity, EntityId>> callback) {
        if (!reservedId.isValid()) {
            throw new IllegalArgumentException("reservedId must come from reserveIds, but was " + reservedId.value());
        }
        return create(template.toEntity(), reservedId, "", callback);
    }

    public CompletionStage<CommandResponse<EntityId, EntityId>> delete(EntityId entityId) {
        return delete(entityId, null);
    }

    public CompletionStage<CommandResponse<EntityId, EntityId>> delete(
            EntityId entityId, @Nullable Consumer<CommandResponse<EntityId, EntityId>> callback) {
        requireNonNull(entityId, "entityId");
        return link.call(
                id -> new Message.DeleteEntity(id, entityId), entityId, WorldCommandSender::idOf, options, callback);
    }

    /** Finds entities once, among all that this worker may read, in view or not. */
    public CompletionStage<CommandResponse<Query, QueryResult>> query(Query query) {
        return query(query, null);
    }

    public CompletionStage<CommandResponse<Query, QueryResult>> query(
            Query query, @Nullable Consumer<CommandResponse<Query, QueryResult>> callback) {
        requireNonNull(query, "query");
        return link.call(
                id -> new Message.QueryEntities(id, query, false), query, QueryResult::fromBytes, options, callback);
    }

    /** Like {@link #query}, for the number alone. */
    public CompletionStage<CommandResponse<Constraint, Integer>> count(Constraint constraint) {
        return count(constraint, null);
    }

    public CompletionStage<CommandResponse<Constraint, Integer>> count(
            Constraint constraint, @Nullable Consumer<CommandResponse<Constraint, Integer>> callback) {
        Query query = Query.of(constraint);
        return link.call(
                id -> new Message.QueryEntities(id, query, true),
                constraint,
                payload -> QueryResult.fromBytes(payload).count(),
                options,
                callback);
    }

    CompletionStage<CommandResponse<Entity, EntityId>> create(
            Entity entity,
            EntityId reservedId,
            String key,
            @Nullable Consumer<CommandResponse<Entity, EntityId>> callback) {
        return link.call(
                id -> new Message.CreateEntity(id, entity, reservedId, key),
                entity,
                WorldCommandSender::idOf,
                options,
                callback);
    }

    private static EntityId idOf(Bytes payload) {
        return Codecs.ENTITY_ID.read(new WireReader(payload));
    }
}
