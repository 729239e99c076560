package dev.tickwork.inspector;

import static dev.tickwork.inspector.Client.each;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.testing.Allocation;
import dev.tickwork.testing.Garbage;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class LoopViewTest extends LoopFixture {
    static final class Slow extends Behaviour {
        @Override
        protected void lateUpdate() {
            long start = System.nanoTime();
            while (System.nanoTime() - start < 1_000_000) {
                LockSupport.parkNanos(100_000);
            }
        }
    }

    @Test
    void treeShowsScenesAndOnlyWhatIsUnfolded() {
        loop.createObject("Arm").createChild("Hand").createChild("Finger");
        loop.createObject("Music").dontDestroyOnLoad();
        run();
        String scene = inLoop(() -> loop.scenes().active().name());
        String persistent = inLoop(() -> loop.scenes().persistent().name());
        assertThat(each(client.search(""), "rows", "name")).containsExactly(scene, "Arm", persistent, "Music");
        JsonObject unfolded = client.ask("rows?from=1&count=3&open=" + client.idOf("arm"));
        assertThat(each(unfolded, "rows", "name")).containsExactly("Arm", "Hand", persistent);
        assertThat(each(unfolded, "rows", "depth")).containsExactly("0", "1", "0");
    }

    @Test
    void searchMatchesEveryWordByNameComponentOrTagAndFindsTheInactive() {
        GameObject camp = loop.createObject("Camp");
        camp.createChild("Orc chief").addComponent(new BoxCollider());
        camp.createChild("Orc grunt").setTag("Enemy");
        camp.createChild("Tent").addComponent(new SphereCollider());
        camp.setActive(false);
        run();
        assertThat(each(client.search("ORC"), "rows", "name")).containsExactly("Orc chief", "Orc grunt");
        assertThat(each(client.search("t:collider"), "rows", "name")).containsExactly("Orc chief", "Tent");
        assertThat(each(client.search(" t:Behaviour  orc"), "rows", "name")).containsExactly("Orc chief");
        assertThat(each(client.search("Tag:enemy"), "rows", "name")).containsExactly("Orc grunt");
    }

    @Test
    void mapShowsEnabledShapesInViewByLayer() {
        loop.createObject("Gate").addComponent(new BoxCollider()).setTrigger(true);
        loop.createObject("Mesh").transform().setLocalBounds(new Bounds(Vector3.ZERO, Vector3.ONE));
        loop.createObject("Off").addComponent(new BoxCollider()).setEnabled(false);
        loop.createObject("Inactive").setActive(false);
        loop.createObject("Far").transform().setPosition(900, 0, 0);
        run();
        JsonObject map = client.map(1, "");
        assertThat(each(map, "marks", "name")).containsExactly("Gate", "Mesh", "Off");
        assertThat(each(map, "marks", "colour")).containsExactly("2", "3", "4");
        assertThat(map.getAsJsonObject("extent").get("maxX").getAsDouble()).isEqualTo(900);
        assertThat(each(client.map(1, "&hide=POINT,BOUNDS&selected=" + client.idOf("Far")), "marks", "name"))
                .containsExactly("Far", "Gate");
    }

    @Test
    void frameTimeIsChargedToItsPhaseAndClass() {
        loop.createObject("Snail").addComponent(new Slow());
        run();
        client.ask("status");
        change(() -> {});
        JsonObject times = client.ask("status").getAsJsonObject("times");
        for (int asked = 0; asked < 10 && times.getAsJsonArray("frames").isEmpty(); asked++) {
            times = client.ask("status").getAsJsonObject("times");
        }
        assertThat(each(times, "classes", "name")).containsExactly("Slow");
        long ofClass = Long.parseLong(each(times, "classes", "mean").get(0));
        int late = each(times, "phases", "name").indexOf("LATE_UPDATE");
        assertThat(ofClass)
                .isBetween(
                        1_000_000L, Long.parseLong(each(times, "phases", "mean").get(late)));
    }

    @Test
    void loopAllocatesNothingAgainOnceThePageHasGone() throws InterruptedException {
        Runnable frame = () -> loop.step(0.02);
        assertThat(Allocation.steadyBytes(10, frame)).isZero();
        run();
        client.ask("status");
        stop();
        assertThat(Allocation.steadyBytes(1, frame)).isPositive();
        Thread.sleep(1600);
        assertThat(Allocation.steadyBytes(10, frame)).isZero();
    }

    @Test
    void objectThatWasShownIsNotKeptAlive() {
        WeakReference<GameObject> shown = new WeakReference<>(loop.createObject("Brief"));
        run();
        String id = client.idOf("Brief");
        change(() -> shown.get().destroyImmediate());
        assertThat(client.ask("details?id=" + id).get("gone").getAsBoolean()).isTrue();
        assertThat(Garbage.isCollected(shown)).isTrue();
    }

    @Test
    void hundredThousandObjectsThatComeAndGoGiveSmallAnswers() {
        Deque<GameObject> crowd = new ArrayDeque<>();
        for (int index = 0; index < 100_000; index++) {
            crowd.add(loop.createObject("Ant " + index));
            crowd.getLast().transform().setPosition(index % 400, 0, index / 400f);
        }
        loop.createObject("Hill").addComponent(new SphereCollider(50));
        loop.createObject("Reaper").addComponent(new Behaviour() {
            @Override
            protected void update() {
                crowd.removeLast().destroy();
            }
        });
        run();
        JsonObject far = client.map(1, "");
        assertThat(far.get("inView").getAsInt()).isBetween(90_000, 100_002);
        assertThat(each(far, "marks", "name")).containsExactly("Hill");
        assertThat(far.toString()).contains("density").hasSizeLessThan(250_000);
        JsonObject near = client.map(0.001, "");
        assertThat(near.has("density")).isFalse();
        assertThat(each(near, "marks", "name")).containsExactly("Hill", "Ant 0", "Reaper");
        assertThat(each(client.ask("rows?from=80001&count=2"), "rows", "name"))
                .containsExactly("Ant 80000", "Ant 80001");
    }
}
