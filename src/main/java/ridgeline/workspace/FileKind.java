package ridgeline.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import ridgeline.base.Problem;
import ridgeline.base.Table;

/** What a dropped file seems to be. This only picks the reader, which checks the file itself. */
public enum FileKind {
    TERRAIN,
    STATIONS,
    CONTACTS,
    SITE_LIST,
    EXPORT,
    RECORD,
    BACKUP,
    UNKNOWN;

    private static final Pattern TILE = Pattern.compile(".*\\.(hgt(\\.gz|\\.zip)?|tiff?|flt)");

    public static FileKind of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            if (Files.isDirectory(file) || TILE.matcher(name).matches()) {
                return TERRAIN;
            }
            return switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "pdf" -> RECORD;
                case "vcf" -> CONTACTS;
                case "zip" -> ofZip(file);
                case "csv", "tsv", "xlsx", "xls" -> ofTable(file);
                default -> hasBars(file) ? STATIONS : name.endsWith(".txt") ? ofTable(file) : UNKNOWN;
            };
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    private static FileKind ofZip(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            List<String> names =
                    zip.stream().limit(100_000).map(ZipEntry::getName).toList();
            if (names.contains("manifest.json")) {
                return EXPORT;
            }
            if (names.contains(Workspace.JOURNAL)) {
                return BACKUP;
            }
            return names.stream().anyMatch(name -> TILE.matcher(name.toLowerCase(Locale.ROOT))
                            .matches())
                    ? TERRAIN
                    : STATIONS;
        }
    }

    /** A table is a site list, unless it names licensees and no latitude. */
    private static FileKind ofTable(Path file) {
        try {
            Table.Header header = Table.read(
                    file,
                    20,
                    List.of(
                            Table.Column.required("licensee", "call sign", "station"),
                            Table.Column.optional("latitude", "lat")),
                    row -> {});
            return header.places().containsKey("latitude") ? SITE_LIST : CONTACTS;
        } catch (Problem noSuchHeader) {
            return SITE_LIST;
        }
    }

    /** Both of the FCC's files have dozens of fields between bars. */
    private static boolean hasBars(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(8192), StandardCharsets.ISO_8859_1)
                    .lines()
                    .anyMatch(
                            line -> line.chars().filter(letter -> letter == '|').count() > 30);
        }
    }
}
