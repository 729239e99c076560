package dev.tickwork.cli.scene;

import dev.tickwork.core.Behaviour;

/** Walks along x, and quits or throws at a given frame. */
public class Walker extends Behaviour {
    public float speed;
    public int quitAt;
    public int failAt = -1;

    @Override
    protected void awake() {
        check();
    }

    @Override
    protected void update() {
        check();
        transform().translate(speed * time().deltaTime(), 0, 0);
        if (time().frameCount() == quitAt) {
            loop().quit();
        }
    }

    private void check() {
        if (time().frameCount() == failAt) {
            throw new IllegalStateException("stumbled");
        }
    }
}
