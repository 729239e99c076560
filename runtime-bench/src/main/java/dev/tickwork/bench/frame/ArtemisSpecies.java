package dev.tickwork.bench.frame;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.utils.IntBag;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A component and its system. The system has its own loop, as Artemis's build plugin would give it. */
public final class ArtemisSpecies extends BaseEntitySystem implements Species<World> {
    private @Nullable ComponentMapper<Mover> movers;

    /** Public, since Artemis makes components by reflection. */
    public static final class Mover extends Component {
        float value;
    }

    public ArtemisSpecies() {
        super(Aspect.all(Mover.class));
    }

    @Override
    protected void processSystem() {
        ComponentMapper<Mover> mapper = requireNonNull(movers);
        IntBag entities = getEntityIds();
        int[] ids = entities.getData();
        float delta = world.getDelta();
        for (int index = 0, size = entities.size(); index < size; index++) {
            Mover mover = mapper.get(ids[index]);
            mover.value = mover.value * DECAY + delta;
        }
    }

    @Override
    public void spawn(World target) {
        requireNonNull(movers).create(target.create());
    }

    @Override
    public double sum(World target) {
        return Arrays.stream(getEntityIds().getData(), 0, getEntityIds().size())
                .mapToDouble(id -> requireNonNull(movers).get(id).value)
                .sum();
    }
}
