package dev.tickwork.bench.frame;

import com.jme3.renderer.RenderManager;
import com.jme3.renderer.ViewPort;
import com.jme3.scene.Node;
import com.jme3.scene.control.AbstractControl;

/** A control on its own node. */
public final class JmeSpecies implements Species<Node> {
    private static final class Mover extends AbstractControl {
        float value;

        @Override
        protected void controlUpdate(float delta) {
            value = value * DECAY + delta;
        }

        @Override
        protected void controlRender(RenderManager renderer, ViewPort view) {}
    }

    @Override
    public void spawn(Node root) {
        Node node = new Node("Mover");
        node.addControl(new Mover());
        root.attachChild(node);
    }

    @Override
    public double sum(Node root) {
        return root.getChildren().stream()
                .mapToDouble(node -> node.getControl(0) instanceof Mover mover ? mover.value : 0)
                .sum();
    }
}
