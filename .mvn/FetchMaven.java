import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Prints the folder of the pinned Maven, after downloading and checking it if this user does not have it yet. */
final class FetchMaven {
    private static final String VERSION = "3.9.11";
    private static final String SHA_512 = "03e2d65d4483a3396980629f260e25cac0d8b6f7f2791e4dc20bc83f9514db8d"
            + "0f05b0479e699a5f34679250c49c8e52e961262ded468a20de0be254d8207076";
    private static final String NAME = "apache-maven-" + VERSION;
    private static final String ADDRESS =
            "https://archive.apache.org/dist/maven/maven-3/" + VERSION + "/binaries/" + NAME + "-bin.zip";
    private static final String OVERRIDE = "RIDGELINE_MAVEN_URL";
    private static final int TIMEOUT_MS = 60_000;
    private static final int MAX_BYTES = 20_000_000;

    public static void main(String[] arguments) throws NoSuchAlgorithmException {
        Path maven = Path.of(System.getProperty("user.home"), ".m2", "ridgeline", NAME);
        String given = System.getenv().getOrDefault(OVERRIDE, "");
        String address = given.isBlank() ? ADDRESS : given;
        try {
            if (!Files.isDirectory(maven)) {
                System.err.println("Downloading Maven " + VERSION + "...");
                install(download(address), maven);
            }
            System.out.println(maven);
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("Maven could not be fetched from " + address + " (" + e
                    + "); check the network, install Maven, or set " + OVERRIDE + " to a copy of that file.");
            System.exit(1);
        }
    }

    private static byte[] download(String address) throws IOException, NoSuchAlgorithmException {
        System.setProperty("java.net.useSystemProxies", "true");
        URLConnection connection = URI.create(address).toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        try (InputStream in = connection.getInputStream()) {
            byte[] zip = in.readNBytes(MAX_BYTES);
            byte[] digest = MessageDigest.getInstance("SHA-512").digest(zip);
            if (!HexFormat.of().formatHex(digest).equals(SHA_512)) {
                throw new IOException("its SHA-512 is not that of " + NAME);
            }
            return zip;
        }
    }

    /** Unpacks beside the folder and then renames, so that a folder that exists is whole. */
    private static void install(byte[] zip, Path maven) throws IOException {
        Path work = Files.createTempDirectory(Files.createDirectories(maven.getParent()), "unpacking-");
        try {
            try (FileSystem archive = FileSystems.newFileSystem(Files.write(work.resolve("maven.zip"), zip));
                    Stream<Path> entries = Files.walk(archive.getPath(NAME))) {
                for (Path entry : entries.toList()) {
                    Files.copy(entry, work.resolve(entry.toString()));
                }
            }
            Files.move(work.resolve(NAME), maven, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            boolean anotherWasFirst = Files.isDirectory(maven);
            if (!anotherWasFirst) {
                throw e;
            }
        } finally {
            try (Stream<Path> left = Files.walk(work)) {
                for (Path path : left.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
