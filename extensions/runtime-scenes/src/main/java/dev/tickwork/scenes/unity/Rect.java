package dev.tickwork.scenes.unity;

import dev.tickwork.bounds.Vector3;

/** A RectTransform's rectangle in its own space. Unity saves no x and y for such a transform, so they are worked out. */
record Rect(Vector3 corner, Vector3 size, Vector3 position) {
    /** What any other transform is to its children. */
    static final Rect NONE = new Rect(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO);

    private static final Vector3 MIDDLE = new Vector3(0.5f, 0.5f, 0);

    static Rect of(Property transform, Rect parent) {
        Vector3 anchorMin = transform.get("m_AnchorMin").vector(MIDDLE);
        Vector3 span = transform.get("m_AnchorMax").vector(MIDDLE).minus(anchorMin);
        Vector3 pivot = transform.get("m_Pivot").vector(MIDDLE);
        Vector3 size = parent.size.scale(span).plus(transform.get("m_SizeDelta").vector(Vector3.ZERO));
        Vector3 anchor = parent.corner.plus(parent.size.scale(anchorMin.plus(span.scale(pivot))));
        return new Rect(
                pivot.scale(size).negated(),
                size,
                anchor.plus(transform.get("m_AnchoredPosition").vector(Vector3.ZERO)));
    }
}
