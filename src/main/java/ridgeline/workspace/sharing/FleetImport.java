package ridgeline.workspace.sharing;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.DateOrder;
import ridgeline.base.Formulas;
import ridgeline.base.PostalColumns;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Table;
import ridgeline.geo.PinFile;
import ridgeline.geo.Position;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.paws.RadioLabels;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.terrain.Haat;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.planning.InstallerDetails;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.PlanForm;
import ridgeline.workspace.planning.Planning;
import ridgeline.workspace.planning.SiteCells;

/** Adds the sites of a table or a map file, and accounts for every row. */
public final class FleetImport {
    private static final long MAX_MEGABYTES = 20;
    private static final int MAX_ROWS = 20_000;
    private static final Set<PlanField> NUMBERS = Set.of(PlanField.AZIMUTH, PlanField.MODE1_EIRP);

    /** What is wrong with one cell or row. */
    public record Fault(long row, String column, String message) {
        @Override
        public String toString() {
            return "Row " + row + (column.isEmpty() ? "" : ", " + column) + ": " + message;
        }
    }

    /** A row that makes a site. */
    public record Planned(long row, String name, Plan plan, Haat haat) {}

    /**
     * What a list holds. Each row under the header that is not empty is in {@code fresh}, {@code unchanged} or {@code faults}.
     *
     * @param unchanged sites that are here already with the same plan
     */
    public record Report(
            List<Planned> fresh,
            List<String> unchanged,
            List<Fault> faults,
            List<String> ignoredColumns,
            Table.Header header,
            List<String> notes) {
        public long badRows() {
            return faults.stream().mapToLong(Fault::row).distinct().count();
        }
    }

    private final Home home;
    private final Sites sites;
    private final Journal journal;
    private final TerrainStore terrainStore;
    private final Planning planning;

    public FleetImport(Home home, Sites sites, Journal journal, TerrainStore terrainStore, Planning planning) {
        this.home = home;
        this.sites = sites;
        this.journal = journal;
        this.terrainStore = terrainStore;
        this.planning = planning;
    }

    /** Reads and checks a list, terrain included, and saves nothing. */
    public Report read(Path file, Progress progress) {
        return read(file, Map.of(), Map.of(), progress);
    }

    /**
     * The same, with the installer's choices.
     *
     * @param defaults the values for rows that have none
     * @param readAs other headings to take in place of the file's
     */
    public Report read(Path file, Map<PlanField, String> defaults, Map<String, String> readAs, Progress progress) {
        var rows = new ArrayList<Table.Row>();
        Consumer<Table.Row> reader = row -> {
            if (rows.size() == MAX_ROWS) {
                throw Problem.badInput(file + " has more than the limit of " + MAX_ROWS + " sites; split it.");
            }
            rows.add(row);
        };
        Table.Header header;
        if (PinFile.is(file)) {
            PinFile pins = PinFile.read(file);
            header = Table.of(file, pins.rows(), SiteColumns.all(), readAs, reader);
            header.notes().addAll(pins.notes());
        } else {
            header = Table.read(file, MAX_MEGABYTES, SiteColumns.all(), readAs, reader);
        }
        if (rows.isEmpty()) {
            throw Problem.badInput(file + " has a header but no sites; add a row for each.");
        }
        var starts = new DateOrder(rows, SiteColumns.START);
        header.notes().addAll(starts.notes(file));
        var reading = new Reading(rows, starts, defaults, progress);
        for (int i = 0; i < rows.size(); i++) {
            progress.stopIfCanceled();
            progress.report("Checking rows", (double) i / rows.size());
            reading.take(rows.get(i));
        }
        progress.report("Checking rows", 1);
        return new Report(
                reading.fresh,
                reading.unchanged,
                reading.faults.stream()
                        .map(fault -> new Fault(fault.row, header.heading(fault.column), fault.message))
                        .toList(),
                header.unknown(),
                header,
                Stream.concat(
                                header.notes().stream(),
                                reading.fresh.stream()
                                        .limit(2000)
                                        .flatMap(site ->
                                                RadioLabels.mistyped(site.plan().radio(), reading.radios).stream()))
                        .toList());
    }

    /** Adds a report's fresh sites, all or none. */
    public void save(Report report, Progress progress) {
        List<Planned> fresh = report.fresh();
        if (fresh.isEmpty()) {
            return;
        }
        journal.write(contents -> {
            for (int i = 0; i < fresh.size(); i++) {
                progress.stopIfCanceled();
                progress.report("Adding sites", (double) i / fresh.size());
                sites.create(
                        contents,
                        fresh.get(i).name(),
                        fresh.get(i).plan(),
                        fresh.get(i).haat());
            }
            return fresh;
        });
        progress.report("Adding sites", 1);
    }

    private final class Reading {
        private final List<Planned> fresh = new ArrayList<>();
        private final List<String> unchanged = new ArrayList<>();
        private final List<Fault> faults = new ArrayList<>();
        private final Map<String, Plan> existing = new HashMap<>();
        private final Map<String, Table.Row> firstRows = new HashMap<>();
        private final List<Radio> radios = new ArrayList<>();
        private final InstallerDetails installer = InstallerDetails.load(home);
        private final DateOrder starts;
        private final Map<PlanField, String> defaults;
        private final Progress progress;

        Reading(List<Table.Row> rows, DateOrder starts, Map<PlanField, String> defaults, Progress progress) {
            this.starts = starts;
            this.defaults = defaults;
            this.progress = progress;
            sites.list().forEach(site -> existing.put(Transaction.fold(site.name()), site.plan()));
            existing.values().forEach(plan -> radios.add(plan.radio()));
            rows.forEach(row -> firstRows.putIfAbsent(Transaction.fold(text(row, "name")), row));
        }

        void take(Table.Row row) {
            int faultsBefore = faults.size();
            if (row.overlong()) {
                faults.add(
                        new Fault(
                                row.number(),
                                "",
                                "It has more cells than the header; put quotation marks around any cell that contains the separator."));
                return;
            }
            String name =
                    cell(row, "name", () -> PlanForm.name(text(row, "name"))).orElse("");
            var columns = new EnumMap<PlanField, String>(
                    Map.of(PlanField.POSITION, "latitude and longitude", PlanField.GATEWAY, "via"));
            Map<PlanField, String> given = typed(row, columns);
            var form = new PlanForm(null, withDefaults(given), this::radioAt);
            Set<String> reported = faults.subList(faultsBefore, faults.size()).stream()
                    .map(Fault::column)
                    .collect(Collectors.toSet());
            form.errors().forEach((field, error) -> {
                String column = columns.getOrDefault(field, "");
                if (!reported.contains(column)) {
                    faults.add(new Fault(row.number(), column, error));
                }
            });
            if (faults.size() == faultsBefore) {
                place(row, name, form.plan(), given);
            }
        }

        private Map<PlanField, String> typed(Table.Row row, Map<PlanField, String> columns) {
            var typed = new EnumMap<PlanField, String>(PlanField.class);
            var cells = new SiteCells(row);
            Optional<Position> position =
                    cell(row, "latitude and longitude", cells::position).flatMap(found -> found);
            position.ifPresent(found -> typed.put(
                    PlanField.POSITION,
                    BigDecimal.valueOf(found.latitude()).toPlainString() + ","
                            + BigDecimal.valueOf(found.longitude()).toPlainString()));
            typed.put(PlanField.GATEWAY, text(row, "via"));
            for (SiteColumns.Field field : SiteColumns.FIELDS) {
                String column = field.field() == PlanField.AGL
                        ? cells.column(SiteCells.HEIGHTS)
                        : field.field() == PlanField.EIRP
                                ? cells.column(SiteCells.POWERS)
                                : field.column().name();
                columns.put(field.field(), column);
                cell(row, column, () -> switch (field.field()) {
                            case AGL ->
                                cells.height(() -> position.map(site -> terrainStore
                                                .covering(site, progress)
                                                .haatAboveGround(site, 0)
                                                .groundM())
                                        .orElse(0.0));
                            case EIRP -> cells.eirp();
                            case GAIN -> cells.gain();
                            case START -> starts.text(row);
                            case CONTACT_ADDRESS -> PostalColumns.address(row, text(row, column));
                            default -> NUMBERS.contains(field.field()) ? row.quantity(column) : text(row, column);
                        })
                        .ifPresent(value -> typed.put(field.field(), value));
            }
            typed.values().removeIf(String::isEmpty);
            return typed;
        }

        /** The installer is the contact only where nothing names another, since two people must not be mixed into one. */
        private Map<PlanField, String> withDefaults(Map<PlanField, String> given) {
            var typed = new HashMap<>(defaults);
            typed.putAll(given);
            typed.putIfAbsent(PlanField.OWNER, installer.company());
            if (Collections.disjoint(typed.keySet(), EnumSet.range(PlanField.CONTACT_NAME, PlanField.CONTACT_PHONE))) {
                installer.asPlanFields().forEach(typed::putIfAbsent);
            }
            return typed;
        }

        private void place(Table.Row row, String name, Plan plan, Map<PlanField, String> given) {
            radios.add(plan.radio());
            Table.Row first = firstRows.getOrDefault(Transaction.fold(text(row, "name")), row);
            Plan known = existing.get(Transaction.fold(name));
            if (!first.equals(row)) {
                faults.add(new Fault(
                        row.number(),
                        "name",
                        "'" + name + "' is also the name in row " + first.number() + "; give each site its own."));
            } else if (known != null
                    && new PlanForm(known, given, this::radioAt).soFar().equals(known)) {
                unchanged.add(name);
            } else if (known != null) {
                faults.add(
                        new Fault(
                                row.number(),
                                "name",
                                "There is already a site '" + name
                                        + "' with a different plan; change that site, which shows the steps you must redo, or rename this row."));
            } else {
                cell(row, "latitude and longitude", () -> terrainStore
                                .covering(plan.position(), progress)
                                .haatAboveGround(plan.position(), plan.aglM()))
                        .ifPresent(haat -> fresh.add(new Planned(row.number(), name, plan, haat)));
            }
        }

        private Radio radioAt(String name) {
            Table.Row row = firstRows.get(Transaction.fold(name));
            if (row == null
                    || text(row, "fcc_id").isEmpty()
                    || text(row, "serial").isEmpty()) {
                return planning.radioAt(name);
            }
            return new Radio(text(row, "fcc_id").toUpperCase(Locale.ROOT), text(row, "serial"));
        }

        private <T> Optional<T> cell(Table.Row row, String column, Supplier<T> reader) {
            try {
                return Optional.of(reader.get());
            } catch (Problem problem) {
                // A failed disk or download is no fault of this row, and would only repeat for the next.
                if (problem.kind() == Problem.Kind.FAILED) {
                    throw problem;
                }
                faults.add(new Fault(row.number(), column, problem.getMessage()));
                return Optional.empty();
            }
        }
    }

    private static String text(Table.Row row, String column) {
        return Formulas.unguard(row.text(column));
    }
}
