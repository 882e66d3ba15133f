package ridgeline.journal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Sha256;
import ridgeline.base.TextFile;
import ridgeline.signing.Cms;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.History;
import ridgeline.site.text.Timeline;

/** Checks an export from end to end, and hands out what it holds. */
public final class ExportReader implements AutoCloseable {
    private static final long MAX_MEGABYTES = 2000;
    static final int MAX_FILE_BYTES = 64 << 20;

    private final Path file;
    private final List<String> altered = new ArrayList<>();
    private @Nullable ZipFile zip;
    private @Nullable ExportManifest manifest;
    private @Nullable X509Certificate signer;

    private ExportReader(Path file) {
        this.file = file;
    }

    public static ExportReader open(Path file, Progress progress) {
        TextFile.requireAtMost(file, MAX_MEGABYTES);
        var reader = new ExportReader(file);
        try {
            reader.check(progress);
            return reader;
        } catch (IOException e) {
            reader.close();
            throw Problem.cannotRead(file, e);
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** What is not as it was signed; empty for an intact export. */
    public List<String> altered() {
        return altered;
    }

    public Optional<X509Certificate> signer() {
        return Optional.ofNullable(signer);
    }

    public Optional<ExportManifest> manifest() {
        return Optional.ofNullable(manifest);
    }

    /** A site's entries, marked as imported. */
    public List<StoredEntry> entries(ExportManifest.ExportedSite site) {
        return new String(signed(site.eventsPath()), StandardCharsets.UTF_8)
                .lines()
                .map(body -> new StoredEntry(body, true))
                .toList();
    }

    public byte[] bytes(ExportManifest.ExportedSite site, Attachment attachment) {
        byte[] bytes = signed(site.pathOf(attachment));
        if (!Sha256.of(bytes).equals(attachment.sha256())) {
            throw new IllegalArgumentException(attachment.name() + " is not the file that its entry names");
        }
        return bytes;
    }

    public Site site(ExportManifest.ExportedSite site) {
        return new Site(
                site.id(),
                site.name(),
                new History(entries(site).stream()
                        .map(entry -> entry.read(site.id()))
                        .toList()));
    }

    private void check(Progress progress) throws IOException {
        List<? extends ZipEntry> listed;
        try {
            zip = new ZipFile(file.toFile());
            listed = zip.stream().toList();
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            altered.add("the zip's directory is damaged or cut short");
            return;
        }
        if (listed.stream().mapToDouble(ZipEntry::getSize).sum() > MAX_MEGABYTES << 20) {
            throw Problem.badInput(file + " unpacks to more than the limit of " + MAX_MEGABYTES
                    + " MB; export fewer sites at a time.");
        }
        ExportManifest list = readManifest();
        if (list == null) {
            return;
        }
        int done = 0;
        for (Map.Entry<String, String> each : list.files().entrySet()) {
            progress.report(
                    "Checking the export", (double) done++ / list.files().size());
            if (read(each.getKey())
                    .map(Sha256::of)
                    .filter(each.getValue()::equals)
                    .isEmpty()) {
                altered.add(each.getKey() + " is altered or missing");
            }
        }
        progress.report("Checking the export", 1);
        listed.stream()
                .map(ZipEntry::getName)
                .filter(name -> !name.endsWith("/")
                        && !list.files().containsKey(name)
                        && !List.of(ExportManifest.NAME, ExportManifest.SIGNATURE_NAME)
                                .contains(name))
                .forEach(name -> altered.add(name + " was not in the export when it was signed"));
        if (altered.isEmpty()) {
            list.sites().forEach(this::checkHistory);
        }
        if (altered.isEmpty() && !Seal.intact(file)) {
            altered.add(
                    "the zip's own headers were changed, or it was rezipped, though each file in it is as it was signed");
        }
    }

    private @Nullable ExportManifest readManifest() {
        Optional<byte[]> text = read(ExportManifest.NAME);
        signer = text.flatMap(
                        bytes -> read(ExportManifest.SIGNATURE_NAME).flatMap(signature -> Cms.verify(bytes, signature)))
                .orElse(null);
        if (signer == null) {
            altered.add(ExportManifest.NAME + " or its signature, " + ExportManifest.SIGNATURE_NAME
                    + ", is altered or missing");
            return null;
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(text.orElseThrow());
            if (tree.path("format").asInt() > ExportManifest.FORMAT) {
                throw Problem.badInput(file + " was written by a newer Ridgeline; install that version to read it.");
            }
            if (!tree.path("files").isObject() || !tree.path("sites").isArray()) {
                throw new IOException("No list of files");
            }
            manifest = Json.MAPPER.treeToValue(tree, ExportManifest.class);
        } catch (IOException e) {
            altered.add(ExportManifest.NAME + " is not a Ridgeline manifest");
        }
        return manifest;
    }

    /** A signature shows who made the export, not that it is sound: a history must also chain, and read as a site. */
    private void checkHistory(ExportManifest.ExportedSite exported) {
        try {
            Site site = site(exported);
            if (!site.history().heads().equals(exported.heads())) {
                throw new IllegalArgumentException("it does not end where the manifest says");
            }
            site.history()
                    .entries()
                    .forEach(entry -> entry.event().attachments().forEach(attachment -> bytes(exported, attachment)));
            site.status(Clock.systemUTC());
            Timeline.of(site.history());
        } catch (RuntimeException e) {
            altered.add("the history of '" + exported.name() + "' is broken ("
                    + (e instanceof IllegalArgumentException ? e.getMessage() : "an entry is incomplete") + ")");
        }
    }

    private byte[] signed(String path) {
        String hash =
                manifest().map(list -> list.files().getOrDefault(path, "")).orElse("");
        return read(path)
                .filter(bytes -> Sha256.of(bytes).equals(hash))
                .orElseThrow(() -> new IllegalArgumentException(path + " is missing"));
    }

    private Optional<byte[]> read(String path) {
        ZipEntry entry = zip == null ? null : zip.getEntry(path);
        if (zip == null || entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return Optional.of(in.readNBytes(MAX_FILE_BYTES));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }
}
