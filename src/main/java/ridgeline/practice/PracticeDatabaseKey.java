package ridgeline.practice;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.signing.Authority;
import ridgeline.signing.Credential;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;

/** The practice database's TLS key. It is kept, so that a client trusts the database after a restart; its authority's key is not. */
record PracticeDatabaseKey(SSLContext context, X509Certificate authority) {
    private static final String ALIAS = "server";
    private static final Duration LIFE = Duration.ofDays(3650);

    static PracticeDatabaseKey of(Home home) {
        Path file = home.resolve(Credentials.FOLDER).resolve("practice-database.jks");
        try {
            // JKS without a password, since stretching one would slow each start and the file's permissions guard it.
            KeyStore store = KeyStore.getInstance("JKS");
            if (!loadIfCurrent(store, file)) {
                create(store, file);
            }
            KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
            keys.init(store, new char[0]);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            return new PracticeDatabaseKey(context, (X509Certificate) store.getCertificateChain(ALIAS)[1]);
        } catch (GeneralSecurityException | IOException e) {
            throw Problem.failed(
                    "The practice database's key cannot be used (" + Problem.reason(e) + "); delete " + file
                            + " and start it again.",
                    e);
        }
    }

    private static boolean loadIfCurrent(KeyStore store, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            store.load(in, new char[0]);
            if (!(store.getCertificate(ALIAS) instanceof X509Certificate certificate)) {
                return false;
            }
            certificate.checkValidity();
            return true;
        } catch (GeneralSecurityException | IOException absentOrUnfit) {
            return false;
        }
    }

    private static void create(KeyStore store, Path file) throws GeneralSecurityException, IOException {
        // TLS goes by the real time, whatever the practice world has skipped.
        Instant from = Instant.now().minus(Duration.ofDays(30));
        Credential server = Authority.create("Ridgeline practice database", from, from.plus(LIFE))
                .issue(List.of("localhost", "127.0.0.1"), from, from.plus(LIFE));
        store.load(null, null);
        store.setKeyEntry(
                ALIAS, server.privateKey(), new char[0], server.chain().toArray(X509Certificate[]::new));
        var bytes = new ByteArrayOutputStream();
        store.store(bytes, new char[0]);
        AtomicFile.writePrivate(file, bytes.toByteArray());
    }
}
