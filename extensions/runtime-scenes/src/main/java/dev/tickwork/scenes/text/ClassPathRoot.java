package dev.tickwork.scenes.text;

import static dev.tickwork.scenes.text.Words.quote;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;

/** A folder of resources on the class path; {@code prefix} is empty or ends in a slash. */
public record ClassPathRoot(ClassLoader loader, String prefix) implements Root {
    @Override
    public Text read(String file) {
        Location where = new Location(file, 0);
        try {
            URL resource = loader.getResource(prefix + file);
            if (resource == null) {
                throw where.error("there is no resource " + quote(prefix + file) + " on the class path");
            }
            URLConnection connection = resource.openConnection();
            connection.setUseCaches(false);
            try (InputStream input = connection.getInputStream()) {
                return Text.read(file, input, connection.getContentLengthLong());
            }
        } catch (IOException | IllegalArgumentException failed) {
            throw where.error("cannot be read: " + failed, failed);
        }
    }
}
