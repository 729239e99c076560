package dev.tickwork.net.testing;

import io.netty.pkitesting.CertificateBuilder;
import io.netty.pkitesting.X509Bundle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/** The PEM files of a fresh authority, and of a certificate that it has signed. */
public record Certificates(Path authority, Path chain, Path privateKey) {
    public static Certificates issue(Path folder, String host) throws Exception {
        return issue(folder, host, Instant.now().plus(Duration.ofDays(1)));
    }

    public static Certificates issue(Path folder, String host, Instant expiry) throws Exception {
        CertificateBuilder template = new CertificateBuilder()
                .notBefore(expiry.minus(Duration.ofDays(2)))
                .notAfter(expiry);
        X509Bundle authority = template.copy()
                .subject("CN=Test authority")
                .setIsCertificateAuthority(true)
                .buildSelfSigned();
        X509Bundle leaf =
                template.copy().subject("CN=" + host).addSanDnsName(host).buildIssuedBy(authority);
        Files.createDirectories(folder);
        return new Certificates(
                Files.writeString(folder.resolve("authority.pem"), authority.getCertificatePEM()),
                Files.writeString(folder.resolve("chain.pem"), leaf.getCertificatePathPEM()),
                Files.writeString(folder.resolve("private.pem"), leaf.getPrivateKeyPEM()));
    }
}
