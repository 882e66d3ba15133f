package ridgeline.journal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import ridgeline.base.AtomicFile;
import ridgeline.base.FileNames;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Sha256;
import ridgeline.signing.Cms;
import ridgeline.signing.Credential;
import ridgeline.site.Site;
import ridgeline.site.text.Timeline;

/** Writes sites, with every entry and kept file, to a signed zip. */
public final class ExportWriter {
    private final ZipOutputStream zip;
    private final SortedMap<String, String> hashes = new TreeMap<>();

    private ExportWriter(ZipOutputStream zip) {
        this.zip = zip;
    }

    public static void write(
            Path file, Journal journal, List<String> siteIds, Credential signer, Clock clock, Progress progress) {
        AtomicFile.write(file, out -> {
            try (ZipOutputStream zip = Seal.zipTo(out)) {
                var writer = new ExportWriter(zip);
                var sites = new ArrayList<ExportManifest.ExportedSite>();
                for (String id : siteIds) {
                    progress.stopIfCanceled();
                    progress.report("Exporting", (double) sites.size() / siteIds.size());
                    var files = new LinkedHashMap<String, byte[]>();
                    journal.read(false, contents -> sites.add(gather(contents, id, clock.getZone(), files)));
                    for (Map.Entry<String, byte[]> each : files.entrySet()) {
                        writer.put(each.getKey(), each.getValue());
                    }
                }
                byte[] manifest = Json.write(
                                new ExportManifest(ExportManifest.FORMAT, clock.instant(), sites, writer.hashes))
                        .getBytes(StandardCharsets.UTF_8);
                writer.put(ExportManifest.NAME, manifest);
                writer.put(ExportManifest.SIGNATURE_NAME, Cms.sign(signer, manifest, clock.instant()));
                progress.report("Exporting", 1);
            }
        });
    }

    private static ExportManifest.ExportedSite gather(
            Transaction contents, String id, ZoneId zone, Map<String, byte[]> files) {
        Site site = contents.withId(id).orElseThrow();
        var exported = new ExportManifest.ExportedSite(
                id,
                site.name(),
                "sites/" + FileNames.stem(site.name()) + "-" + id.substring(0, 8),
                site.history().heads());
        files.put(exported.eventsPath(), lines(contents.stored(id).stream().map(StoredEntry::body)));
        files.put(
                exported.folder() + "/history.txt",
                lines(Timeline.of(site.history()).stream().map(line -> line.describe(zone))));
        site.history().entries().stream()
                .flatMap(entry -> entry.event().attachments().stream())
                .forEach(attachment -> files.put(exported.pathOf(attachment), contents.bytes(attachment)));
        return exported;
    }

    private static byte[] lines(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n", "", "\n")).getBytes(StandardCharsets.UTF_8);
    }

    private void put(String path, byte[] bytes) throws IOException {
        if (bytes.length > ExportReader.MAX_FILE_BYTES) {
            throw Problem.badInput(path
                    + " would exceed an export's limit of 64 MB for one file; keep that site in a backup instead.");
        }
        hashes.put(path, Sha256.of(bytes));
        zip.putNextEntry(new ZipEntry(path));
        zip.write(bytes);
        zip.closeEntry();
    }
}
