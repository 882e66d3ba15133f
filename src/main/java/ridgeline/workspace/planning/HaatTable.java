package ridgeline.workspace.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Table;
import ridgeline.geo.BaseMap;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.terrain.Terrain;
import ridgeline.terrain.TileName;
import ridgeline.workspace.TerrainStore;

/** Works out the HAAT of every site in a table. It streams, so the heap does not grow with the table. */
public final class HaatTable {
    private static final int MAX_MEGABYTES = 2000;
    private static final int BATCH = 16_384;
    private static final int MAX_EXPLAINED = 10;
    private static final int MAX_FETCHES = 100;
    // A table that has been through here before gets a new figure in place of its old one.
    private static final List<Table.Column> COLUMNS = Stream.concat(
                    SiteCells.PLACE.stream(),
                    Stream.of(Table.Column.optional("name", "site", "site name"), Table.Column.optional("haat_m")))
            .toList();

    /**
     * One row of the table.
     *
     * @param position absent where the row cannot be read, when both heights are NaN
     * @param haatM with all radials counted; NaN where it cannot be worked out
     */
    public record Line(Table.Row row, @Nullable Position position, double aglM, double haatM) {}

    /**
     * How it went.
     *
     * @param explained why, for the first few rows that have no HAAT
     */
    public record Outcome(
            Table.Header header,
            long sites,
            long failed,
            List<String> explained,
            List<String> missingTiles,
            String sources) {}

    private final TerrainStore store;
    private final Progress progress;
    private final Consumer<List<Line>> results;
    private final List<Line> batch = new ArrayList<>();
    private final SortedMap<Long, String> explained = new TreeMap<>();
    private final SortedSet<String> missingTiles = new TreeSet<>();
    private Table.@Nullable Header lastHeader;
    private boolean plainHeader;
    private int fetchesLeft;
    private long sites;
    private long failed;

    private HaatTable(TerrainStore store, Progress progress, Consumer<List<Line>> results) {
        this.store = store;
        this.progress = progress;
        this.results = results;
        fetchesLeft = store.fetchesOnDemand() ? MAX_FETCHES : 0;
    }

    /** Hands every row to {@code results}, in batches and in order. A row that fails does not stop the rest. */
    public static Outcome run(TerrainStore store, Path file, Progress progress, Consumer<List<Line>> results) {
        var table = new HaatTable(store, progress, results);
        Table.Header header = Table.read(file, MAX_MEGABYTES, COLUMNS, table::take);
        table.flush();
        return new Outcome(
                header,
                table.sites,
                table.failed,
                List.copyOf(table.explained.values()),
                List.copyOf(table.missingTiles),
                store.terrain().sourcesRead());
    }

    /** A mast's height as typed: 30, 30m or 100ft. */
    public static double aglM(String text) {
        double aglM = Units.lengthM(text);
        if (aglM < 0) {
            throw Problem.badInput("'" + text + "' is below the ground; give the antenna's height above it.");
        }
        return aglM;
    }

    private void take(Table.Row row) {
        boolean plain = plain(row.header());
        try {
            batch.add(parse(row, plain));
        } catch (Problem problem) {
            explain(row, problem);
            batch.add(new Line(row, null, Double.NaN, Double.NaN));
        }
        if (batch.size() == BATCH) {
            flush();
        }
    }

    private boolean plain(Table.Header header) {
        if (!header.equals(lastHeader)) {
            if (Collections.disjoint(header.places().keySet(), SiteCells.HEIGHTS)) {
                throw Problem.badInput("The table has no column for the height; name one agl_m or agl_ft.");
            }
            lastHeader = header;
            plainHeader = SiteCells.plain(header);
        }
        return plainHeader;
    }

    private Line parse(Table.Row row, boolean plain) {
        if (row.overlong()) {
            throw Problem.badInput(
                    "It has more cells than the header; put a cell that holds a comma in quotation marks.");
        }
        double latitude = plain(row.text("latitude"));
        double longitude = plain(row.text("longitude"));
        double aglM = plain(row.text("agl_m"));
        // Plain numbers west of Greenwich need none of the patterns, which cost as much as the HAAT.
        if (plain && longitude < 0 && !Double.isNaN(latitude) && aglM >= 0) {
            return new Line(row, new Position(latitude, longitude), aglM, Double.NaN);
        }
        var cells = new SiteCells(row);
        Position site = cells.position()
                .orElseThrow(() -> Problem.badInput("It has no position; fill in its latitude and longitude."));
        return new Line(
                row,
                site,
                aglM(cells.height(() ->
                        store.covering(site, progress).haatAboveGround(site, 0).groundM())),
                Double.NaN);
    }

    private static double plain(String text) {
        return isPlain(text) ? Double.parseDouble(text) : Double.NaN;
    }

    /** Whether text is a bare decimal, such as -111.5. */
    public static boolean isPlain(String text) {
        int points = 0;
        int digits = 0;
        for (int index = text.startsWith("-") ? 1 : 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter == '.') {
                points++;
            } else if (letter >= '0' && letter <= '9') {
                digits++;
            } else {
                return false;
            }
        }
        return points <= 1 && digits > 0 && digits < 25;
    }

    private void flush() {
        Terrain terrain = store.terrain();
        double[] groundsM = terrain.groundAboveAverageM(
                batch.stream().map(Line::position).filter(Objects::nonNull).toList(), progress);
        var done = new ArrayList<Line>(batch.size());
        int next = 0;
        for (Line line : batch) {
            Position site = line.position();
            double groundM = site == null ? Double.NaN : groundsM[next++];
            if (site != null && Double.isNaN(groundM)) {
                groundM = retry(terrain, line.row(), site);
            }
            failed += Double.isNaN(groundM) ? 1 : 0;
            done.add(new Line(line.row(), site, line.aglM(), groundM + line.aglM()));
        }
        sites += batch.size();
        batch.clear();
        if (!done.isEmpty()) {
            results.accept(done);
        }
    }

    /** Fetches what a site lacks, where that is allowed, or else notes why it has no HAAT. */
    private double retry(Terrain terrain, Table.Row row, Position site) {
        List<TileName> missing = terrain.missing(Terrain.around(site, 0));
        if (!missing.isEmpty() && fetchesLeft > 0 && BaseMap.nearUs(site)) {
            fetchesLeft--;
            missing = store.covering(site, progress).missing(site);
        }
        if (missing.isEmpty() || wantsExplaining(row)) {
            try {
                return terrain.haatAboveGround(site, 0).haatM();
            } catch (Problem problem) {
                explain(row, problem);
            }
        }
        missing.forEach(tile -> missingTiles.add(tile.toString()));
        return Double.NaN;
    }

    private boolean wantsExplaining(Table.Row row) {
        return explained.size() < MAX_EXPLAINED || row.number() < explained.lastKey();
    }

    private void explain(Table.Row row, Problem problem) {
        explained.put(row.number(), "Row " + row.number() + ": " + problem.getMessage());
        if (explained.size() > MAX_EXPLAINED) {
            explained.remove(explained.lastKey());
        }
    }
}
