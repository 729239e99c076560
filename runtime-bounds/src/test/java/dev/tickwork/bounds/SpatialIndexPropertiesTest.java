package dev.tickwork.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class SpatialIndexPropertiesTest {
    @Property(seed = "1")
    void everySearchEqualsBruteForceAsItemsComeMoveAndGo(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Vector3 place = Solid.place(dice);
        SpatialIndex<Item> index = new SpatialIndex<>();
        List<Item> items = new ArrayList<>();
        for (int round = 0; round < 40; round++) {
            for (int edit = 0; edit < 25; edit++) {
                edit(dice, place, index, items);
            }
            int mask = 1 + dice.below(7);
            List<Item> masked =
                    items.stream().filter(item -> (item.layers & mask) != 0).toList();
            assertThat(index.size()).isEqualTo(items.size());
            checkOverlap(index, masked, mask, randomShape(dice, place));
            checkNear(index, masked, mask, items.get(dice.below(items.size())));
            Ray ray = new Ray(place.plus(dice.vector(12)), dice.direction());
            float reach = dice.oneIn(2) ? Float.POSITIVE_INFINITY : dice.length(10);
            checkProbe(index, masked, mask, new Probe().setSphereCast(ray, dice.length(1), reach));
            checkProbe(index, masked, mask, new Probe().setRay(ray, reach));
            checkProbe(index, masked, mask, new Probe().setPoint(ray.origin(), reach));
        }
    }

    private static void edit(Dice dice, Vector3 place, SpatialIndex<Item> index, List<Item> items) {
        int choice = items.size() < 2 ? 0 : dice.below(10);
        if (choice < 2) {
            items.add(new Item(index, randomShape(dice, place), dice.below(8)));
            return;
        }
        Item item = items.get(dice.below(items.size()));
        if (choice == 2) {
            item.entry.remove();
            items.remove(item);
        } else if (choice == 3) {
            item.layers = dice.below(8);
            item.entry.setLayers(item.layers);
        } else {
            Vector3 center = item.shape.center().plus(dice.vector(choice == 4 ? 8 : 0.3f));
            if (choice == 5) {
                item.shape.setBoxByExtents(center, dice.vector(3).abs(), dice.rotation());
            } else {
                item.shape.moveTo(center.x(), center.y(), center.z());
            }
            item.entry.update();
        }
    }

    private static void checkOverlap(SpatialIndex<Item> index, List<Item> items, int mask, Shape shape) {
        List<Item> found = new ArrayList<>();
        index.overlap(shape, mask, found::add);
        assertSameItems(found, items.stream().filter(item -> shape.overlaps(item.shape)));
    }

    private static void checkNear(SpatialIndex<Item> index, List<Item> items, int mask, Item center) {
        List<Item> found = new ArrayList<>();
        index.near(center.entry, mask, found::add);
        assertSameItems(found, items.stream().filter(item -> item != center && item.entry.isNear(center.entry)));
        assertThat(items).allMatch(item -> item.entry.isNear(center.entry) || !item.shape.overlaps(center.shape));
    }

    private static void checkProbe(SpatialIndex<Item> index, List<Item> items, int mask, Probe probe) {
        List<Item> found = new ArrayList<>();
        index.probe(probe, mask, found::add);
        assertSameItems(found, items.stream().filter(item -> probe.hits(item.shape)));
        float least = Float.POSITIVE_INFINITY;
        for (Item item : found) {
            least = probe.hits(item.shape) ? Math.min(least, probe.distance()) : least;
        }
        Item nearest = index.nearest(probe, mask);
        assertThat(nearest == null ? Float.POSITIVE_INFINITY : probe.distance()).isEqualTo(least);
        assertThat(nearest == null || probe.hits(nearest.shape)).isTrue();
    }

    private static void assertSameItems(List<Item> found, Stream<Item> expected) {
        Set<Item> distinct = new HashSet<>(found);
        assertThat(distinct).hasSameSizeAs(found).isEqualTo(new HashSet<>(expected.toList()));
    }

    private static Shape randomShape(Dice dice, Vector3 place) {
        return Solid.random(dice, dice.below(Solid.KINDS), place.plus(dice.vector(8)))
                .shape();
    }

    private static final class Item {
        final Shape shape;
        final SpatialIndex.Entry entry;
        int layers;

        Item(SpatialIndex<Item> index, Shape shape, int layers) {
            this.shape = shape;
            this.layers = layers;
            this.entry = index.add(this, shape, layers);
        }
    }
}
