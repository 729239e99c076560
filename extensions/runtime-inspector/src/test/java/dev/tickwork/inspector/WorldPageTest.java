package dev.tickwork.inspector;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import dev.tickwork.schema.wire.Codecs;
import dev.tickwork.schema.wire.EntityId;
import dev.tickwork.world.protocol.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WorldPageTest extends WorldFixture {
    private static final String MARKUP = "<img src=x onerror=\"throw 1\">";
    private static final String FIRST_COLOUR = "94,177,255";
    private static final String SECOND_COLOUR = "255,180,84";

    /** Whether the middle of the map is within a few shades of a colour. */
    private static final String MIDDLE_IS = """
            colour => {
              const canvas = document.querySelector('#map canvas');
              const pixel = canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
              return colour.split(',').every((channel, index) => Math.abs(channel - pixel[index]) < 30);
            }""";

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @Test
    void entityChangesColourWithItsWorkerAndCanBeReadFromTheMap() {
        start(List.of(
                withChest(at(MARKUP, -0.01), fields -> {
                    fields.put(1, Codecs.STRING, MARKUP);
                    fields.put(4, Codecs.ENTITY_ID, new EntityId(2));
                }),
                at("Wolf", 50).toEntity()));
        Connection west = join("Server");
        join("Server");
        Page page = chromium.open(inspector);
        assertThat(page.locator(".worker")).hasText(new String[] {"Server-111", "Server-211"});
        page.waitForFunction(MIDDLE_IS, FIRST_COLOUR);
        move(west, 1, 0.01);
        page.waitForFunction(MIDDLE_IS, SECOND_COLOUR);

        page.locator("#map canvas").click();
        assertThat(page.locator("#details h3")).hasText(MARKUP + " 1");
        assertThat(page.locator(".card:has-text('coords') .badge")).hasText("Server-2");
        assertThat(page.locator(".card:has-text('guard') .string")).hasText(MARKUP);
        assertThat(page.locator("nav img, aside img")).hasCount(0);
        page.getByText("entity 2").click();
        assertThat(page.locator(".row[aria-selected=true] .name")).hasText("Wolf 2");

        page.locator("#component").selectOption(new SelectOption().setLabel("Chest"));
        assertThat(page.locator(".worker").first()).hasText("no writer1");
        page.locator(".worker:has-text('Server-1')").click();
        assertThat(page.locator("#details h3")).hasText("Server-1");
        west.close();
        world.tick(1);
        assertThat(page.locator("#details .label")).hasText(new String[] {"gone"});
    }
}
