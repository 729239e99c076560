package dev.tickwork.schema.codegen;

import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out Java names that are legal and unused, by adding underscores to the ones that are wanted. */
final class Scope {
    private final Set<String> taken = new HashSet<>();
    private final boolean namesFiles;

    private Scope(boolean namesFiles, Collection<String> reserved) {
        this.namesFiles = namesFiles;
        reserved.forEach(name -> taken.add(key(name)));
    }

    static Scope ofMembers(Collection<String> reserved) {
        return new Scope(false, reserved);
    }

    /** Classes become files, so theirs must differ on a file system that ignores case. */
    static Scope ofClasses(Collection<String> reserved) {
        return new Scope(true, reserved);
    }

    String claim(String wanted) {
        String name = wanted;
        while (isKeyword(name) || !taken.add(key(name))) {
            name += "_";
        }
        return name;
    }

    /** {@code is_active} gives {@code isActive}, and {@code MAX_HP} gives {@code maxHp}. */
    static String camel(String name) {
        StringBuilder camel = new StringBuilder();
        for (String word : name.split("_", -1)) {
            if (!word.isEmpty()) {
                camel.append(
                        capitalized(word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word));
            }
        }
        if (camel.isEmpty() || Character.isDigit(camel.charAt(0))) {
            return "_" + camel;
        }
        return Character.toLowerCase(camel.charAt(0)) + camel.substring(1);
    }

    static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    static String constant(String camel) {
        return camel.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    }

    static boolean isKeyword(String name) {
        return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17);
    }

    private String key(String name) {
        return namesFiles ? name.toLowerCase(Locale.ROOT) : name;
    }
}
