package dev.tickwork.scenes.text;

import static dev.tickwork.scenes.text.Words.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A place outside which nothing is read. Its files are named by normal, relative paths with forward slashes. */
public interface Root {
    /** Reads a file whole, or throws a {@code SceneFileException} that says why not. */
    Text read(String file);

    /** The file that {@code path} names when it is written in the file at {@code where}. */
    static String resolve(Location where, String path) {
        return follow(segments(where.file().substring(0, where.file().lastIndexOf('/') + 1)), path, where);
    }

    /** The file at a path from the root. */
    static String normalize(String path) {
        return follow(new ArrayList<>(), path, new Location(path, 0));
    }

    private static String follow(List<String> names, String path, Location where) {
        if (path.startsWith("/") || path.startsWith("\\") || path.contains(":")) {
            throw where.error(quote(path) + " is an absolute path, but must be a relative one");
        }
        for (String name : segments(path.replace('\\', '/'))) {
            if (!name.equals("..")) {
                names.add(name);
            } else if (names.isEmpty()) {
                throw where.error(
                        quote(path)
                                + " is outside the root folder, and nothing is read from there. Move the file, or choose a wider root.");
            } else {
                names.remove(names.size() - 1);
            }
        }
        return String.join("/", names);
    }

    /** The path by which the file {@code from} names {@code file}. */
    static String relativize(String from, String file) {
        List<String> here = segments(from);
        List<String> there = segments(file);
        int shared = 0;
        while (shared < here.size() - 1
                && shared < there.size() - 1
                && here.get(shared).equals(there.get(shared))) {
            shared++;
        }
        return "../".repeat(here.size() - 1 - shared) + String.join("/", there.subList(shared, there.size()));
    }

    /** A file's name without its folder and its extensions. */
    static String stem(String file) {
        return file.substring(file.lastIndexOf('/') + 1).replaceFirst("(?i)(\\.scene|\\.prefab)?\\.[a-z0-9]+$", "");
    }

    private static List<String> segments(String path) {
        return Arrays.stream(path.split("/"))
                .filter(name -> !name.isEmpty() && !name.equals("."))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
