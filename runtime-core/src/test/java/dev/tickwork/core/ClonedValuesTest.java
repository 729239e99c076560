package dev.tickwork.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ClonedValuesTest extends LoopFixture {

    static final class Box extends Component {
        public Object value;
    }

    static final class Fragile extends Component {
        private Fragile() {
            throw new IllegalStateException("not twice");
        }

        Fragile(int unused) {}
    }

    record Held(Box box, int count) {}

    private final Box original = loop.createObject("Box").addComponent(new Box());
    private Box clone;

    @Test
    void sortedContainersKeepTheirOrdering() {
        TreeSet<Integer> set = new TreeSet<>(Comparator.reverseOrder());
        set.addAll(List.of(1, 3, 2));
        TreeMap<Integer, String> map = new TreeMap<>(set.comparator());
        map.putAll(Map.of(1, "a", 2, "b"));
        PriorityQueue<Integer> queue = new PriorityQueue<>(set);

        assertThat(copyOf(set)).isNotSameAs(set).hasToString("[3, 2, 1]");
        assertThat(copyOf(map)).isNotSameAs(map).hasToString("{2=b, 1=a}");
        assertThat(((PriorityQueue<?>) copyOf(queue)).peek()).isEqualTo(3);
    }

    @Test
    void containersKeepTheirClass() {
        for (Object container : List.of(
                EnumSet.of(Phase.UPDATE), new EnumMap<>(Map.of(Phase.RENDER, 1)), new ArrayDeque<>(List.of(1, 2)))) {
            assertThat(copyOf(container))
                    .isNotSameAs(container)
                    .hasSameClassAs(container)
                    .hasToString(container.toString());
        }
    }

    @Test
    void referencesInArraysAndRecordsPointAtTheClone() {
        Box outside = loop.createObject("Outside").addComponent(new Box());
        Object[] copy = (Object[])
                copyOf(new Object[] {original, outside, new Held(original, 2), Set.of(original.transform())});
        assertThat(copy).containsExactly(clone, outside, new Held(clone, 2), Set.of(clone.transform()));
    }

    @Test
    void listThatHoldsItselfIsCopiedOnce() {
        List<Object> ring = new ArrayList<>();
        ring.add(List.of(ring));
        List<?> copy = (List<?>) copyOf(ring);
        assertThat(((List<?>) copy.get(0)).get(0)).isSameAs(copy).isNotSameAs(ring);
    }

    @Test
    void constructorThatThrowsIsNamedAndNothingIsMade() {
        original.gameObject().addComponent(new Fragile(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> copyOf(1))
                .withMessageContainingAll("Cannot clone Fragile on 'Box'", "not twice");
        assertThat(loop.rootObjects()).containsExactly(original.gameObject());
    }

    @Test
    void setThatSortsCopiedComponentsByTheirFieldsKeepsThemAll() {
        TreeSet<Box> route = new TreeSet<>(Comparator.comparing(box -> (Integer) box.value));
        for (int index : new int[] {2, 3, 1}) {
            Box stop = original.gameObject().createChild("Stop").addComponent(new Box());
            stop.value = index;
            route.add(stop);
        }
        assertThat((TreeSet<?>) copyOf(route)).extracting("value").containsExactly(1, 2, 3);
    }

    @Test
    void optionalReferenceIsRepointed() {
        assertThat(copyOf(Optional.of(original))).isEqualTo(Optional.of(clone));
    }

    private Object copyOf(Object value) {
        original.value = value;
        clone = loop.instantiate(original.gameObject()).requireComponent(Box.class);
        return clone.value;
    }
}
