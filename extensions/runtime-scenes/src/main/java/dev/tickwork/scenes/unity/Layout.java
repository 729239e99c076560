package dev.tickwork.scenes.unity;

import java.util.List;

/** The objects of one file with its prefab instances written out. {@code root} is a prefab's root transform. */
record Layout(List<Element> elements, IdTable ids, int root) {}
