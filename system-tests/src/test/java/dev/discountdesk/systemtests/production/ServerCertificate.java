package dev.discountdesk.systemtests.production;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** A self-signed certificate for {@code localhost} and its key, as PEM files. */
record ServerCertificate(Path certificate, Path key, Path keyAndCertificate) {

    static ServerCertificate createIn(Path folder) throws IOException, GeneralSecurityException {
        Path storeFile = folder.resolve("server.p12");
        String password = UUID.randomUUID().toString();
        ProcessBuilder keytool = new ProcessBuilder(Child.jdkTool("keytool"), "-genkeypair", "-keyalg", "RSA");
        keytool.command().addAll(List.of("-alias", "server", "-dname", "CN=localhost", "-ext", "san=dns:localhost"));
        keytool.command().addAll(List.of("-keystore", storeFile.toString(), "-storepass", password));
        new Child("keytool", keytool).awaitSuccess();

        KeyStore store = KeyStore.getInstance(storeFile.toFile(), password.toCharArray());
        String certificate = pem("CERTIFICATE", store.getCertificate("server").getEncoded());
        String key = pem(
                "PRIVATE KEY", store.getKey("server", password.toCharArray()).getEncoded());
        return new ServerCertificate(
                Files.writeString(folder.resolve("server.crt"), certificate),
                Files.setPosixFilePermissions(
                        Files.writeString(folder.resolve("server.key"), key),
                        PosixFilePermissions.fromString("rw-------")),
                Files.writeString(folder.resolve("server.pem"), key + certificate));
    }

    private static String pem(String label, byte[] content) {
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n".formatted(label, lines, label);
    }
}
