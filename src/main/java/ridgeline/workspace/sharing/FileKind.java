package ridgeline.workspace.sharing;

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
import ridgeline.base.Remedy;
import ridgeline.base.Table;
import ridgeline.stations.ExportTable;
import ridgeline.workspace.Workspace;

/** What a dropped file seems to be. This only picks the reader, which checks the file itself. */
public enum FileKind {
    TERRAIN,
    STATIONS,
    CONTACTS,
    SITE_LIST,
    EXPORT,
    RECORD,
    BACKUP,
    PHOTO,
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
                case "jpg", "jpeg", "png", "heic" -> PHOTO;
                case "vcf" -> CONTACTS;
                case "kml", "kmz", "gpx", "geojson", "json", "ods", "numbers", "xlsb", "shp", "gpkg" -> SITE_LIST;
                case "zip" -> ofZip(file);
                case "csv", "tsv", "xlsx", "xls" -> ExportTable.of(file).isPresent() ? STATIONS : ofTable(file);
                default -> hasBars(file) ? STATIONS : name.endsWith(".txt") ? ofTable(file) : UNKNOWN;
            };
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    /** The kind of an archive; unknown if it is damaged or is none. */
    private static FileKind ofArchive(Path file) {
        try {
            return ofZip(file);
        } catch (IOException | IllegalArgumentException unreadable) {
            return UNKNOWN;
        }
    }

    /** A sound file of another kind must not be reported as an altered export. */
    static void requireNotMistakenForExport(Path file) {
        if (ofArchive(file) == BACKUP) {
            throw Problem.badInput(file + " is a backup, which is not signed; restore it instead.")
                    .mendedBy(Remedy.Kind.RESTORE_BACKUP);
        }
        if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx)")) {
            throw Problem.badInput(file + " is a table, not a signed export; import it as a list of sites.")
                    .mendedBy(Remedy.Kind.IMPORT_SITE_LIST);
        }
    }

    /** Throws if writing a file of this kind would replace an export, a backup or terrain. */
    void requireSameOrNew(Path file) {
        FileKind there = Files.isRegularFile(file) ? ofArchive(file) : this;
        if (there != this && List.of(EXPORT, BACKUP, TERRAIN).contains(there)) {
            throw Problem.badInput(file + " holds "
                    + (there == EXPORT ? "an export" : there == BACKUP ? "a backup" : "terrain")
                    + ", so it was not replaced; choose another name.");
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
                            Table.Column.required(
                                    "licensee", "call sign", "station", "company", "organization", "organization name"),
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
