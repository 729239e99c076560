package dev.tickwork.world.view;

import dev.tickwork.schema.wire.Bytes;
import dev.tickwork.schema.wire.Updates;
import dev.tickwork.world.protocol.Connection;
import dev.tickwork.world.protocol.Message;
import dev.tickwork.world.standard.EntityAcl;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * What a worker has to say in one frame. Updates leave first, merged for each component, so that whoever gets a command
 * or an answer already has the changes that went with it.
 */
final class Outbox {
    /** Events pile up rather than replace each other, so past this size the frame's next changes begin a new update. */
    private static final int MOST_MERGED_BYTES = 64 << 10;

    static final class Draft {
        final ViewedComponent component;
        final int epoch;
        Bytes update = Bytes.EMPTY;
        Bytes result = Bytes.EMPTY;

        Draft(ViewedComponent component) {
            this.component = component;
            this.epoch = component.epoch;
        }
    }

    private final Connection connection;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Message> messages = new ArrayList<>();

    /** Those that have left, and whose writer is yet to hear its own callbacks. */
    private final Deque<Draft> echoes = new ArrayDeque<>();

    Outbox(Connection connection) {
        this.connection = connection;
    }

    void write(ViewedComponent component, Bytes update, Bytes result) {
        Draft draft = component.draft;
        if (draft == null
                || draft.epoch != component.epoch
                || draft.update.size() + update.size() > MOST_MERGED_BYTES) {
            draft = new Draft(component);
            component.draft = draft;
            drafts.add(draft);
        }
        draft.update = Updates.merge(draft.update, update);
        draft.result = result;
        component.data = result;
        if (component.id == EntityAcl.ID) {
            // A secret that is written after a reader was shut out must not merge into an update that leaves before.
            closeDrafts();
        }
    }

    void send(Message message) {
        messages.add(message);
    }

    void flush() {
        closeDrafts();
        for (int index = 0; index < messages.size(); index++) {
            connection.send(messages.get(index));
        }
        messages.clear();
        connection.flush();
    }

    void echo(Failures failures) {
        for (int left = echoes.size(); left > 0; left--) {
            Draft draft = echoes.remove();
            ViewedComponent component = draft.component;
            // Echoes precede a frame's ops, so authority that has gone by now went before the update could arrive.
            if (component.inView && component.authority.canWrite() && draft.epoch == component.epoch) {
                component.announce(draft.update, draft.result, failures);
            }
        }
    }

    private void closeDrafts() {
        for (int index = 0; index < drafts.size(); index++) {
            Draft draft = drafts.get(index);
            draft.component.draft = null;
            connection.send(
                    new Message.Update(draft.component.entity.id(), draft.component.id, draft.epoch, draft.update));
            echoes.add(draft);
        }
        drafts.clear();
    }
}
