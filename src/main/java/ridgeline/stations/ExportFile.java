package ridgeline.stations;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Table;
import ridgeline.base.Words;

/**
 * One file of the database's export, as it is read and as it is kept. Only one of its three lists has rows.
 *
 * @param asOf the files state no date, so this is when it was downloaded or saved
 */
public record ExportFile(
        ExportTable table,
        Instant asOf,
        List<Transmitter> transmitters,
        List<ProtectedSite> sites,
        List<RegistryRow> radios,
        List<UnusableRow> unusable) {
    public static final int LIMIT_MB = 50;
    /** Ten times the longest file's rows. */
    private static final int ROW_LIMIT = 80_000;

    /** How much of one kind there is. */
    public record Summary(String file, String holds, int rows, int unusableRows, Instant asOf) {
        @Override
        public String toString() {
            return "From the database's export of " + LocalDate.ofInstant(asOf, ZoneOffset.UTC) + ": " + holds + ", "
                    + Words.count(rows, "row") + (unusableRows == 0 ? "." : " and " + unusableRows + " unusable.");
        }
    }

    public static ExportFile read(ExportTable table, Path file, Instant asOf, Progress progress) {
        String name = String.valueOf(file.getFileName());
        var transmitters = new LinkedHashSet<Transmitter>();
        var sites = new LinkedHashSet<ProtectedSite>();
        var radios = new ArrayList<RegistryRow>();
        var unusable = new ArrayList<UnusableRow>();
        progress.report("Reading " + name, -1);
        Table.readLines(file, LIMIT_MB, table.columns(), cells -> {
            progress.stopIfCanceled();
            if (cells.number() > ROW_LIMIT) {
                throw Problem.badInput(
                        name + " has more than the limit of " + ROW_LIMIT + " rows; check that it is the right file.");
            }
            var row = new ExportRow(cells);
            try {
                if (table == ExportTable.FCC_TV_STATION) {
                    transmitters.add(row.transmitter());
                } else if (table == ExportTable.FIXED_WHITE_SPACE_DEVICE) {
                    radios.add(row.radio());
                } else if (table.placed()) {
                    sites.add(row.site(table));
                }
            } catch (BadRow bad) {
                unusable.add(row.unusable(name, bad.reason()));
            }
        });
        if (table == ExportTable.FCC_TV_STATION && transmitters.isEmpty()) {
            throw Problem.badInput(name + " has no usable station; download it again.");
        }
        Instant newest = radios.stream()
                .flatMap(radio ->
                        Stream.concat(Stream.ofNullable(radio.changed()), Stream.ofNullable(radio.lastRequest())))
                .reduce(asOf, (one, other) -> one.isAfter(other) ? one : other);
        return new ExportFile(table, newest, List.copyOf(transmitters), List.copyOf(sites), radios, unusable);
    }

    public Summary summary() {
        return new Summary(
                table.stem(),
                table.title() + (table.placed() ? "" : " (not used: the file gives no places)"),
                transmitters.size() + sites.size() + radios.size(),
                unusable.size(),
                asOf);
    }

    /** The newest row for this radio that has not been deleted. */
    public Optional<RegistryRow> radio(String fccId, String serial) {
        return radios.stream()
                .filter(row -> !row.deleted()
                        && Words.bare(row.fccId()).equals(Words.bare(fccId))
                        && Words.bare(row.serial()).equals(Words.bare(serial)))
                .max(Comparator.comparing(row -> Objects.requireNonNullElse(row.changed(), Instant.EPOCH)));
    }
}
