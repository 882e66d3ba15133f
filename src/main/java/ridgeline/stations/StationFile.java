package ridgeline.stations;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.base.TextFile;
import ridgeline.rules.Channels;

/** What one of the FCC's files holds: a station list, contours, or in a zip both. Its content tells which, not its name. */
public final class StationFile {
    /** Five times today's rows, and within a 512 MB heap. */
    private static final int ROW_LIMIT = 80_000;

    private static final int CONTOUR_LIMIT = 40_000;

    final String name;
    final List<Filing> filings = new ArrayList<>();
    final List<PublishedContour> contours = new ArrayList<>();
    final List<UnusableRow> unusableFilings = new ArrayList<>();
    final List<UnusableRow> unusableContours = new ArrayList<>();

    private final LocalDate today;
    private LocalDate saved;
    private @Nullable LocalDate newestFiling;

    /** Rows in the retired layout are old, even in a download or beside newer ones. */
    private @Nullable LocalDate newestRetiredFiling;

    private boolean downloaded;
    private int lastRowCells;

    private StationFile(String name, LocalDate today) {
        this.name = name;
        this.today = today;
        saved = today;
    }

    /** Reads a file whole, or refuses it. */
    public static StationFile read(Path file, Clock clock, Progress progress) {
        TextFile.requireAtMost(file, BoundedLines.LIMIT_MB);
        var read = new StationFile(String.valueOf(file.getFileName()), LocalDate.now(clock));
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            LocalDate modified =
                    LocalDate.ofInstant(Files.getLastModifiedTime(file).toInstant(), clock.getZone());
            read.saved = modified.isBefore(read.today) ? modified : read.today;
            read.unpack(in, progress);
        } catch (EOFException | ZipException e) {
            throw Problem.badInput(read.name + " is damaged or incomplete; download it again.", e);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
        read.requireWhole();
        return read;
    }

    /** Notes that this has just come from the FCC. */
    public StationFile downloaded() {
        downloaded = true;
        return this;
    }

    public boolean hasList() {
        return !filings.isEmpty();
    }

    public boolean hasContours() {
        return !contours.isEmpty();
    }

    /**
     * The latest day on which the list is known to have been current. The file does not say, and copying it renews its
     * time, so its newest filing decides. A quiet state may have had none for months, so a download counts as today's.
     */
    LocalDate date() {
        if (newestRetiredFiling != null) {
            return newestRetiredFiling;
        }
        return newestFiling == null || downloaded ? saved : newestFiling;
    }

    static Problem notStations(String name) {
        return Problem.badInput(
                        name + " is neither the FCC's station list nor its contour file, whose columns are separated by"
                                + " | signs; download them again from the FCC.")
                .mendedBy(Remedy.Kind.LIST_STATION_DATA);
    }

    private void unpack(InputStream in, Progress progress) throws IOException {
        in.mark(2);
        int magic = in.read() << 8 | in.read();
        in.reset();
        if (magic == ('P' << 8 | 'K')) {
            try (var zip = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX")) {
                        readText(leftOpen(zip), progress);
                    }
                }
            }
        } else {
            readText(magic == 0x1f8b ? new GZIPInputStream(in, 1 << 16) : in, progress);
        }
    }

    /** Reading a text to its end closes its stream, and a zip may have more entries. */
    private static InputStream leftOpen(InputStream zip) {
        return new FilterInputStream(zip) {
            @Override
            public void close() {}
        };
    }

    private void readText(InputStream in, Progress progress) throws IOException {
        var lines = new BoundedLines(TextFile.open(in), name);
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (lines.number() % 256 == 0) {
                progress.stopIfCanceled();
                progress.report("Reading " + name, -1);
            }
            if (ContourRows.matches(line)) {
                readContour(line, lines);
            } else {
                ListRow.of(line).ifPresent(row -> readFiling(row, lines));
            }
            if (contours.size() + unusableContours.size() > CONTOUR_LIMIT
                    || filings.size() + unusableFilings.size() > ROW_LIMIT) {
                throw Problem.badInput(name + " has more than the limit of " + ROW_LIMIT + " stations or "
                        + CONTOUR_LIMIT + " contours; check that it is the right file.");
            }
        }
    }

    private void readContour(String line, BoundedLines lines) {
        try {
            contours.add(ContourRows.parse(line));
        } catch (BadRow bad) {
            if (!lines.ended() && !line.contains("^")) {
                throw brokenOff();
            }
            unusableContours.add(new UnusableRow(name, lines.number(), ContourRows.name(line), "", 0, bad.reason()));
        }
    }

    private void readFiling(ListRow row, BoundedLines lines) {
        if (!lines.ended() && row.size() < Math.max(ListRow.CELLS, lastRowCells)) {
            throw brokenOff();
        }
        lastRowCells = Math.min(row.size(), ListRow.CELLS + 3);
        if (row.fromRadiusSearch()) {
            throw Problem.badInput(name + " comes from a search within a radius, which leaves stations out; import the"
                    + " national list, or whole states.");
        }
        try {
            Filing filing = row.filing();
            filings.add(filing);
            row.filed().filter(day -> !day.isAfter(today)).ifPresent(day -> {
                if (filing.nad27()) {
                    newestRetiredFiling = later(newestRetiredFiling, day);
                } else {
                    newestFiling = later(newestFiling, day);
                }
            });
        } catch (BadRow bad) {
            String callSign = row.callSign().isEmpty() ? "a station" : row.callSign();
            unusableFilings.add(
                    new UnusableRow(name, lines.number(), callSign, row.region(), row.channel(), bad.reason()));
        }
    }

    private static LocalDate later(@Nullable LocalDate one, LocalDate other) {
        return one != null && one.isAfter(other) ? one : other;
    }

    private void requireWhole() {
        if (!hasList() && !hasContours()) {
            throw Stream.concat(unusableFilings.stream(), unusableContours.stream())
                    .findFirst()
                    .map(first -> Problem.badInput(
                            name + " has no usable row, beginning with " + first + "; download it again."))
                    .orElseGet(() -> notStations(name));
        }
        // The FCC sorts by channel, so a national list that broke off between two rows still has every state.
        Set<Integer> channels = filings.stream().map(Filing::channel).collect(Collectors.toSet());
        if (filings.size() > 300
                && filings.stream().map(Filing::region).distinct().count() > 20) {
            IntStream.rangeClosed(Channels.FIRST, Channels.LAST_TV)
                    .filter(channel -> !channels.contains(channel))
                    .findFirst()
                    .ifPresent(channel -> {
                        throw Problem.badInput(name + " has no station on channel " + channel
                                + ", so it is not the whole list; download it again.");
                    });
        }
    }

    private Problem brokenOff() {
        return Problem.badInput(name + " ends in the middle of a row; download it again.");
    }
}
