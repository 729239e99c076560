package dev.tickwork.scenes.plan;

import dev.tickwork.scenes.types.Reference;
import java.util.List;
import java.util.function.Function;

/** The fields that one file gives a component, and how that file's references are looked up. */
public record Fill(String file, List<Assignment> assignments, Function<Reference, Target> resolver) {}
