package dev.tickwork.core.model;

import java.util.ArrayList;
import java.util.List;

/** The state of {@link NaiveEngine}: plain fields, with whatever can be derived worked out anew each time. */
final class NaiveWorld {
    private NaiveWorld() {}

    static final class Node {
        final List<Node> children = new ArrayList<>();
        final List<Script> scripts = new ArrayList<>();
        Node parent;
        boolean activeSelf = true;
        boolean doomed;
        boolean dead;

        boolean isActive() {
            return activeSelf && (parent == null || parent.isActive());
        }

        void moveTo(Node newParent) {
            if (parent != null) {
                parent.children.remove(this);
            }
            parent = newParent;
            if (parent != null) {
                parent.children.add(this);
            }
        }

        List<Node> subtree(boolean parentsFirst, boolean all) {
            List<Node> nodes = new ArrayList<>();
            children.stream()
                    .filter(child -> all || child.activeSelf)
                    .forEach(child -> nodes.addAll(child.subtree(parentsFirst, all)));
            nodes.add(parentsFirst ? 0 : nodes.size(), this);
            return nodes;
        }
    }

    static final class Script {
        int id;
        int kind;
        Node node;
        boolean enabled = true;
        boolean awoken;
        boolean inAwake;
        boolean toldEnabled;
        boolean startBegun;
        boolean startEnded;
        boolean toldReady;
        boolean doomed;
        boolean toldDestroyed;
        boolean dead;

        /** Its place in the order of enabling, or 0 while it is off. */
        long ticket;

        boolean isPresent() {
            return !doomed && node.isActive();
        }
    }

    /** A coroutine or an invoke. */
    static final class Job {
        int id;
        Script owner;
        boolean hasHandle;
        boolean ended;
        int wait;
        int frame;
        int due;
        long ticket;
    }
}
