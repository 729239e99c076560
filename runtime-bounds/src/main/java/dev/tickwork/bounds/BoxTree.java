package dev.tickwork.bounds;

import org.jspecify.annotations.Nullable;

/**
 * A binary tree of boxes that is kept cheap to search. A leaf goes in beside the node where it adds least surface, and
 * each branch that changes may swap a child with a grandchild to lose some. Least surface can mean a long chain, as with
 * boxes inside one another, so branches above a certain height are balanced by height instead.
 */
final class BoxTree {
    private static final int TALL = 32;

    @Nullable
    BoxNode root;

    /** Unused branches, linked by their parent field. */
    private @Nullable BoxNode spare;

    void insert(BoxNode leaf) {
        if (root == null) {
            root = leaf;
            return;
        }
        BoxNode sibling = bestSibling(root, leaf);
        BoxNode branch = spare != null ? spare : new BoxNode();
        spare = branch.parent;
        replace(sibling, branch);
        branch.left = sibling;
        branch.right = leaf;
        branch.height = 0;
        sibling.parent = branch;
        leaf.parent = branch;
        repairFrom(branch);
    }

    void remove(BoxNode leaf) {
        BoxNode branch = leaf.parent;
        if (branch == null) {
            root = null;
            return;
        }
        BoxNode sibling = branch.otherChild(leaf);
        replace(branch, sibling);
        leaf.parent = null;
        branch.left = null;
        branch.right = null;
        branch.parent = spare;
        spare = branch;
        repairFrom(sibling.parent);
    }

    private void replace(BoxNode node, BoxNode replacement) {
        if (node.parent == null) {
            root = replacement;
            replacement.parent = null;
        } else {
            node.parent.replaceChild(node, replacement);
        }
    }

    /** Walks down one path. Joining a node costs their common box, plus the growth of every box above. */
    private static BoxNode bestSibling(BoxNode top, BoxNode leaf) {
        double leafArea = leaf.area();
        BoxNode best = top;
        double bestCost = top.areaWith(leaf);
        double growth = bestCost - top.area();
        BoxNode node = top;
        while (!node.isLeaf() && growth + leafArea < bestCost) {
            BoxNode left = node.left();
            BoxNode right = node.right();
            double withLeft = left.areaWith(leaf);
            double withRight = right.areaWith(leaf);
            if (growth + Math.min(withLeft, withRight) < bestCost) {
                best = withLeft <= withRight ? left : right;
                bestCost = growth + Math.min(withLeft, withRight);
            }
            double leftGrowth = left.isLeaf() ? Double.POSITIVE_INFINITY : withLeft - left.area();
            double rightGrowth = right.isLeaf() ? Double.POSITIVE_INFINITY : withRight - right.area();
            boolean goLeft = leftGrowth == rightGrowth
                    ? left.separation(leaf) <= right.separation(leaf)
                    : leftGrowth < rightGrowth;
            node = goLeft ? left : right;
            growth += goLeft ? leftGrowth : rightGrowth;
        }
        return best;
    }

    private static void repairFrom(@Nullable BoxNode lowest) {
        for (BoxNode node = lowest; node != null && node.refit(); node = node.parent) {
            if (node.height > TALL) {
                balance(node);
            } else {
                tighten(node);
            }
        }
    }

    private static void balance(BoxNode node) {
        BoxNode tall = tallerChild(node);
        BoxNode low = node.otherChild(tall);
        if (tall.height > low.height + 1) {
            swap(node, low, tall, tallerChild(tall));
            balance(tall);
            node.refit();
        }
    }

    private static BoxNode tallerChild(BoxNode node) {
        return node.left().height >= node.right().height ? node.left() : node.right();
    }

    private static void tighten(BoxNode node) {
        BoxNode left = node.left();
        BoxNode right = node.right();
        double intoRight = gain(left, right);
        double intoLeft = gain(right, left);
        if (intoRight > 0 || intoLeft > 0) {
            BoxNode sinking = intoRight >= intoLeft ? left : right;
            BoxNode host = node.otherChild(sinking);
            boolean keepLeft = sinking.areaWith(host.left()) <= sinking.areaWith(host.right());
            swap(node, sinking, host, keepLeft ? host.right() : host.left());
            node.refit();
        }
    }

    /** The surface that {@code host} loses if {@code sinking} takes the place of one of its children. */
    private static double gain(BoxNode sinking, BoxNode host) {
        return host.isLeaf()
                ? 0
                : host.area() - Math.min(sinking.areaWith(host.left()), sinking.areaWith(host.right()));
    }

    private static void swap(BoxNode node, BoxNode sinking, BoxNode host, BoxNode rising) {
        node.replaceChild(sinking, rising);
        host.replaceChild(rising, sinking);
        host.refit();
    }
}
