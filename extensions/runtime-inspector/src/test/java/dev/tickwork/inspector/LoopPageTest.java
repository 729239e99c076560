package dev.tickwork.inspector;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.collision.BoxCollider;
import dev.tickwork.core.collision.SphereCollider;
import dev.tickwork.coroutines.Routines;
import dev.tickwork.coroutines.Yield;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LoopPageTest extends LoopFixture {
    private static final String MARKUP = "<img src=x onerror=\"throw 1\"><b>&amp;";

    @RegisterExtension
    final Chromium chromium = new Chromium();

    static final class Guard extends Behaviour {
        List<String> orders = List.of(MARKUP);
        GameObject post;
        int updates;

        @Override
        protected void start() {
            startCoroutine(Routines.sequence(Yield.waitUntil(() -> false)));
        }

        @Override
        protected void update() {
            updates++;
        }
    }

    private static Locator line(Page page, String name) {
        return page.locator(".line:has(> .name:text-is('" + name + "')) > .value");
    }

    @Test
    void objectCanBeFoundReadPausedAndStepped() {
        GameObject castle = loop.createObject("Castle");
        Guard guard = castle.createChild(MARKUP).addComponent(new Guard());
        guard.post = castle.createChild("Tower");
        run();
        Page page = chromium.open(inspector);

        page.keyboard().press("/");
        page.keyboard().insertText("t:guard");
        assertThat(page.locator(".row .name")).hasText(new String[] {MARKUP});
        page.keyboard().press("Enter");
        assertThat(page.locator("#details h3")).hasText(MARKUP);
        assertThat(line(page, "Guard")).hasText("waits for a condition");
        line(page, "orders").click();
        assertThat(line(page, "0")).hasText(MARKUP);
        assertThat(page.locator("nav img, nav b, aside img, aside b")).hasCount(0);
        assertThat(page.locator("#classes .name")).hasText("Guard");

        page.locator("#pause").click();
        assertThat(page.locator("#pause")).hasText("Resume");
        int updates = inLoop(() -> guard.updates);
        assertThat(line(page, "updates")).hasText(Integer.toString(updates));
        page.locator("#step").click();
        assertThat(line(page, "updates")).hasText(Integer.toString(updates + 1));
        Assertions.assertThat(inLoop(() -> guard.updates)).isEqualTo(updates + 1);
        page.keyboard().press("Space");
        assertThat(page.locator("#pause")).hasText("Pause");

        page.locator("#search").fill("");
        assertThat(page.locator(".row .name")).hasText(new String[] {"Main", "Castle", MARKUP, "Tower"});
        line(page, "post").locator("button").click();
        assertThat(page.locator("#details h3")).hasText("Tower");
        change(guard.post::destroy);
        assertThat(page.locator("#details .label")).hasText(new String[] {"destroyed"});
        inspector.close();
        assertThat(page.locator("#trouble")).containsText("not answering");

        change(() -> Inspector.attach(loop, client.port));
        assertThat(page.locator("#details .help")).isVisible();
        assertThat(page.locator(".row .name")).hasText(new String[] {"Main", "Castle"});
    }

    @Test
    void clickOnTheMapSelectsTheSmallestShapeAndRevealsItInTheTree() {
        loop.createObject("Floor").addComponent(new BoxCollider(new Vector3(40, 1, 40)));
        loop.createObject("Toys").createChild("Chest").createChild("Ball").addComponent(new SphereCollider(2));
        loop.find("Ball").transform().setPosition(1, 0, 0);
        run();
        Page page = chromium.open(inspector);
        assertThat(page.locator("#map .count")).hasText("4 of 4 in view");
        page.getByText("Points").click();
        assertThat(page.locator("#map .count")).hasText("2 of 2 in view");

        page.locator("#map canvas").click();
        assertThat(page.locator(".row[aria-selected=true] .name")).hasText("Ball");
        page.locator("#rows").press("ArrowLeft");
        assertThat(page.locator("#details h3")).hasText("Chest");
    }

    @Test
    void hundredThousandObjectsCanBeScrolledSearchedAndMapped() {
        for (int index = 0; index < 100_000; index++) {
            loop.createObject("Ant " + index).transform().setPosition(index % 400, 0, index / 400f);
        }
        run();
        Page page = chromium.open(inspector);
        assertThat(page.locator("#map .count")).hasText("100,000 of 100,000 in view, shown as density");
        assertThat(page.locator(".row .name").nth(1)).hasText("Ant 0");
        page.locator("#rows").evaluate("rows => rows.scrollTop = rows.scrollHeight");
        assertThat(page.locator(".row .name").last()).hasText("Ant 99999");
        Assertions.assertThat(page.locator(".row").count()).isLessThan(200);
        page.locator("#search").fill("7777");
        assertThat(page.locator("#row-count")).hasText("19 matches");
    }
}
