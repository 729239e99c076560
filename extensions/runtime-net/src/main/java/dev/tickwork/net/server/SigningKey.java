package dev.tickwork.net.server;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.tickwork.net.files.TextFile;
import dev.tickwork.net.wire.Cause;
import dev.tickwork.net.wire.Fault;
import dev.tickwork.net.wire.Goodbye;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The secret that a world shares with whoever decides who may join it. Workers never have it: they get tokens, which
 * are JSON Web Tokens signed with HS256. It is immutable, and neither it nor a token appears in any message or log.
 */
@SuppressWarnings("JavaUtilDate") // The token library's type for a time.
public final class SigningKey {
    private static final int KEY_BYTES = 32;
    private static final int LONGEST_TOKEN = 4096;
    private static final Duration LONGEST_LIFETIME = Duration.ofDays(3650);
    private static final String AUDIENCE = "tickwork-world";
    private static final String TYPE = "type";
    private static final String ATTRIBUTES = "attributes";

    /** What a store takes as a name. A token with any other would be of no use. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.:@/=+-]{1,128}");

    private final byte[] secret;

    private SigningKey(byte[] secret) {
        this.secret = secret;
    }

    /** A new key of 256 random bits. */
    public static SigningKey generate() {
        byte[] secret = new byte[KEY_BYTES];
        new SecureRandom().nextBytes(secret);
        return new SigningKey(secret);
    }

    /** Takes at least 32 bytes in Base64, as from an environment variable, or throws {@link IllegalArgumentException}. */
    public static SigningKey parse(String base64) {
        String advice = "; make one with 'tickwork world key'";
        byte[] secret;
        try {
            secret = Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
        } catch (IllegalArgumentException quotesPartOfIt) {
            throw new IllegalArgumentException("The key is not in Base64" + advice);
        }
        if (secret.length < KEY_BYTES) {
            throw new IllegalArgumentException(
                    "The key has " + secret.length + " bytes, but needs at least " + KEY_BYTES + advice);
        }
        return new SigningKey(secret);
    }

    /** Reads a file of what {@link #parse} takes, or throws {@link IllegalArgumentException}. */
    public static SigningKey read(Path file) {
        return parse(TextFile.read(file, "the key file"));
    }

    /** Writes a new file that only its owner may read, where the system has such modes. It never replaces one. */
    public void write(Path file) throws IOException {
        FileAttribute<?>[] ownerOnly =
                file.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                        }
                        : new FileAttribute<?>[0];
        ByteBuffer text = StandardCharsets.US_ASCII.encode(Base64.getEncoder().encodeToString(secret) + "\n");
        try (SeekableByteChannel out = Files.newByteChannel(
                file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), ownerOnly)) {
            while (text.hasRemaining()) {
                out.write(text);
            }
        }
    }

    /**
     * Makes a token that lets its bearer connect as this one worker, any number of times, until it expires.
     *
     * @param attributes any beyond its layer and its {@code workerId:}
     * @param lifetime from a second to ten years. It bounds when a connection may begin, not how long one may last.
     */
    public String token(String workerType, String workerId, Set<String> attributes, Duration lifetime) {
        if (lifetime.toSeconds() < 1 || lifetime.compareTo(LONGEST_LIFETIME) > 0) {
            throw new IllegalArgumentException(
                    "lifetime must be from a second to ten years, but was " + ConfigSummary.of(lifetime));
        }
        attributes.forEach(attribute -> requireName("an attribute", attribute));
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder()
                        .audience(AUDIENCE)
                        .subject(requireName("a worker id", workerId))
                        .claim(TYPE, requireName("a worker type", workerType))
                        .claim(ATTRIBUTES, List.copyOf(new TreeSet<>(attributes)))
                        .expirationTime(Date.from(Instant.now().plus(lifetime)))
                        .build());
        try {
            token.sign(new MACSigner(secret));
        } catch (JOSEException impossible) {
            throw new IllegalStateException("Every Java platform has HMAC with SHA-256", impossible);
        }
        String text = token.serialize();
        if (text.length() > LONGEST_TOKEN) {
            throw new IllegalArgumentException("The token would have " + text.length()
                    + " characters, over the limit of " + LONGEST_TOKEN + "; grant fewer attributes");
        }
        return text;
    }

    @Override
    public String toString() {
        return "SigningKey[hidden]";
    }

    /** What a token grants, or a {@link Fault}. Its claims are not parsed until its signature has been checked. */
    Grant verify(String token, Instant now) {
        try {
            if (token.length() > LONGEST_TOKEN) {
                throw denied("the token is over the limit of " + LONGEST_TOKEN + " characters");
            }
            SignedJWT parsed = SignedJWT.parse(token);
            if (!parsed.getHeader().getAlgorithm().equals(JWSAlgorithm.HS256)
                    || !parsed.verify(new MACVerifier(secret))) {
                throw denied("the token was not signed with this world's key");
            }
            return grantOf(parsed.getJWTClaimsSet(), now);
        } catch (Fault refused) {
            throw refused;
        } catch (ParseException | JOSEException | RuntimeException mayQuoteTheToken) {
            throw denied("the token is malformed");
        }
    }

    private static Grant grantOf(JWTClaimsSet claims, Instant now) throws ParseException {
        String type = claims.getStringClaim(TYPE);
        String id = claims.getSubject();
        Date expiry = claims.getExpirationTime();
        if (!claims.getAudience().contains(AUDIENCE) || type == null || id == null || id.isEmpty() || expiry == null) {
            throw denied("the token needs the claims aud (" + AUDIENCE + "), sub, type and exp");
        }
        if (!now.isBefore(expiry.toInstant())) {
            throw denied("the token expired at " + expiry.toInstant());
        }
        Date start = claims.getNotBeforeTime();
        if (start != null && now.isBefore(start.toInstant())) {
            throw denied("the token is not valid until " + start.toInstant());
        }
        return new Grant(
                type, id, Set.copyOf(Objects.requireNonNullElse(claims.getStringListClaim(ATTRIBUTES), List.of())));
    }

    private static String requireName(String what, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(what + " must be 1 to 128 letters, digits or any of _.:@/=+- but was '"
                    + Goodbye.printable(name) + "'");
        }
        return name;
    }

    private static Fault denied(String reason) {
        return new Fault(Cause.DENIED, reason);
    }
}
