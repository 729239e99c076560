package dev.tickwork.bench.frame;

import static java.util.Objects.requireNonNull;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.utils.ImmutableArray;
import org.jspecify.annotations.Nullable;

/** A component and its system. The system has its own loop, which spares {@code IteratingSystem}'s virtual call. */
public final class AshleySpecies extends EntitySystem implements Species<Engine> {
    private static final ComponentMapper<Mover> MOVERS = ComponentMapper.getFor(Mover.class);

    private @Nullable ImmutableArray<Entity> entities;

    private static final class Mover implements Component {
        float value;
    }

    @Override
    public void update(float delta) {
        ImmutableArray<Entity> all = requireNonNull(entities);
        for (int index = 0, size = all.size(); index < size; index++) {
            Mover mover = MOVERS.get(all.get(index));
            mover.value = mover.value * DECAY + delta;
        }
    }

    @Override
    public void spawn(Engine engine) {
        if (entities == null) {
            entities = engine.getEntitiesFor(Family.all(Mover.class).get());
            engine.addSystem(this);
        }
        engine.addEntity(new Entity().add(new Mover()));
    }

    @Override
    public double sum(Engine engine) {
        double sum = 0;
        for (Entity entity : engine.getEntities()) {
            sum += MOVERS.has(entity) ? MOVERS.get(entity).value : 0;
        }
        return sum;
    }
}
