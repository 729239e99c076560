package dev.tickwork.bench.frame;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;

/** An actor that overrides {@code act}. It has no actions, so it spares the call to its superclass. */
public final class Scene2dSpecies implements Species<Group> {
    private static final class Mover extends Actor {
        float value;

        @Override
        public void act(float delta) {
            value = value * DECAY + delta;
        }
    }

    @Override
    public void spawn(Group root) {
        root.addActor(new Mover());
    }

    @Override
    public double sum(Group root) {
        double sum = 0;
        for (Actor actor : root.getChildren()) {
            sum += actor instanceof Mover mover ? mover.value : 0;
        }
        return sum;
    }
}
