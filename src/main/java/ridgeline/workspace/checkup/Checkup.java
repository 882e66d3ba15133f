package ridgeline.workspace.checkup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.gnss.Ports;
import ridgeline.gnss.Trouble;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.paws.Conversation;
import ridgeline.signing.Certificates;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.stations.StationStatus;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.registering.Database;

/** Looks at whether this laptop and workspace are ready for a day's work. It changes nothing but caches. */
public final class Checkup {
    public enum Topic {
        PORTS,
        TERRAIN,
        STATIONS,
        CREDENTIAL,
        DATABASE,
        CLOCK,
        JOURNAL
    }

    public enum Level {
        OK,
        SKIPPED,
        /** Something has not been set up yet, or will soon need attention. */
        WARNING,
        /** Something that is set up does not work. */
        FAULT
    }

    /** The message says what was found and then, unless all is well, what to do. */
    public record Finding(
            Topic topic,
            Level level,
            String message,
            @Nullable Remedy remedy) {
        public Finding(Topic topic, Level level, String message) {
            this(topic, level, message, null);
        }

        static Finding fault(Topic topic, Problem problem) {
            return new Finding(
                    topic, Level.FAULT, problem.getMessage(), problem.remedy().orElse(null));
        }

        Finding mendedBy(Remedy.Kind kind) {
            return new Finding(topic, level, message, kind.of(""));
        }
    }

    private final Home home;
    private final Sites sites;
    private final Journal journal;
    private final TerrainStore terrainStore;
    private final StationStore stationStore;
    private final Credentials credentials;
    private final PracticeLeftovers leftovers;
    private final Supplier<List<Ports.Port>> ports;

    public Checkup(
            Home home,
            Sites sites,
            Journal journal,
            TerrainStore terrainStore,
            StationStore stationStore,
            Credentials credentials,
            PracticeLeftovers leftovers,
            Supplier<List<Ports.Port>> ports) {
        this.home = home;
        this.sites = sites;
        this.journal = journal;
        this.terrainStore = terrainStore;
        this.stationStore = stationStore;
        this.credentials = credentials;
        this.leftovers = leftovers;
        this.ports = ports;
    }

    /** At least one finding for each topic, in their order. A check that fails does not stop the others. */
    public List<Finding> run(Progress progress) {
        var databases = new CheckupDatabases(home);
        var findings = new ArrayList<Finding>();
        for (Topic topic : Topic.values()) {
            progress.stopIfCanceled();
            progress.report("Checking the " + topic.name().toLowerCase(Locale.ROOT), -1);
            try {
                findings.addAll(
                        switch (topic) {
                            case PORTS -> ports();
                            case TERRAIN -> terrain();
                            case STATIONS -> stations();
                            case CREDENTIAL -> List.of(credential());
                            case DATABASE -> databases.greetAll();
                            case CLOCK ->
                                List.of(clockBehindRecords()
                                        .or(databases::clock)
                                        .orElseGet(this::clockUnconfirmed));
                            case JOURNAL ->
                                Optional.of(journal.damage().stream()
                                                .map(site -> Finding.fault(Topic.JOURNAL, site))
                                                .toList())
                                        .filter(faults -> !faults.isEmpty())
                                        .orElseGet(() -> List.of(journal()));
                        });
            } catch (Problem problem) {
                findings.add(Finding.fault(topic, problem));
            }
        }
        leftovers
                .list()
                .forEach(leftover ->
                        findings.add(new Finding(Topic.JOURNAL, Level.FAULT, "Left by the practice world: " + leftover)
                                .mendedBy(Remedy.Kind.REMOVE_PRACTICE_LEFTOVERS)));
        progress.report("Checked", 1);
        return findings;
    }

    /** Whether one database answers. */
    public Finding database(Database database) {
        return new CheckupDatabases(home).check(database);
    }

    /** No port is opened, since that resets some receivers. */
    private List<Finding> ports() {
        List<Ports.Port> found = ports.get();
        if (found.isEmpty()) {
            return List.of(
                    new Finding(
                            Topic.PORTS,
                            Level.WARNING,
                            "No serial port was found; plug in the receiver's cable, and install its adapter's driver if it needs one."));
        }
        List<String> usable =
                found.stream().map(Ports.Port::name).filter(Checkup::mayOpen).toList();
        var findings = new ArrayList<Finding>();
        if (!usable.isEmpty()) {
            findings.add(new Finding(
                    Topic.PORTS,
                    Level.OK,
                    "Found " + Words.list(usable) + "; measure a position to try the receiver.",
                    Remedy.Kind.TRY_RECEIVER.of(usable.get(0))));
        }
        // Most computers list built-in ports that nothing is plugged into.
        found.stream()
                .filter(port -> !usable.contains(port.name()) && (port.usb() || usable.isEmpty()))
                .map(port -> new Finding(
                        Topic.PORTS,
                        port.usb() ? Level.FAULT : Level.WARNING,
                        Trouble.noPermission(port.name()).message()))
                .forEach(findings::add);
        return findings;
    }

    /** A Windows port is no file, and has no permissions to look at. */
    private static boolean mayOpen(String port) {
        return !port.startsWith("/") || (Files.isReadable(Path.of(port)) && Files.isWritable(Path.of(port)));
    }

    private List<Finding> terrain() {
        TerrainStore store = terrainStore;
        int tiles = store.list().size();
        var findings = new ArrayList<Finding>();
        store.refusals()
                .forEach(refusal -> findings.add(
                        new Finding(Topic.TERRAIN, Level.FAULT, refusal).mendedBy(Remedy.Kind.REMOVE_TERRAIN)));
        List<Site> uncovered = sites().stream()
                .filter(site -> !site.retired()
                        && !store.terrain().missing(site.position()).isEmpty())
                .toList();
        if (!uncovered.isEmpty()) {
            Position first = uncovered.get(0).position();
            findings.add(new Finding(
                    Topic.TERRAIN,
                    Level.WARNING,
                    "Terrain is missing around '" + uncovered.get(0).name() + "'"
                            + (uncovered.size() > 1 ? " and " + Words.count(uncovered.size() - 1, "other site") : "")
                            + "; fetch it when you have a network.",
                    Remedy.Kind.FETCH_TERRAIN_AT.of(
                            Words.fixed(first.latitude(), 4) + "," + Words.fixed(first.longitude(), 4))));
        } else if (tiles == 0) {
            findings.add(new Finding(
                    Topic.TERRAIN,
                    Level.WARNING,
                    "There is no terrain yet; fetch it when you have a network, or add tiles.",
                    Remedy.Kind.FETCH_TERRAIN_AT.of("LAT,LON")));
        } else {
            findings.add(new Finding(Topic.TERRAIN, Level.OK, Words.count(tiles, "tile") + ", covering every site."));
        }
        return findings;
    }

    private List<Finding> stations() {
        StationStatus status = stationStore.status();
        if (status.dataDate() == null) {
            return List.of(new Finding(
                            Topic.STATIONS,
                            Level.WARNING,
                            "There is no station list; fetch it when you have a network, or import the FCC's files.")
                    .mendedBy(Remedy.Kind.FETCH_STATIONS));
        }
        if (!status.warnings().isEmpty()) {
            return status.warnings().stream()
                    .map(warning ->
                            new Finding(Topic.STATIONS, Level.WARNING, warning).mendedBy(Remedy.Kind.FETCH_STATIONS))
                    .toList();
        }
        return List.of(new Finding(
                Topic.STATIONS,
                Level.OK,
                Words.count(status.facilities(), "station") + " as of " + status.dataDate() + ", for " + status.extent()
                        + "."));
    }

    private Finding credential() {
        X509Certificate certificate = credentials.certificate().orElse(null);
        if (certificate == null) {
            return new Finding(
                            Topic.CREDENTIAL,
                            Level.WARNING,
                            "There is no credential to sign with; make one, or import a .p12 file.")
                    .mendedBy(Remedy.Kind.MAKE_CREDENTIAL);
        }
        Instant now = home.clock().instant();
        Instant expires = Certificates.expires(certificate);
        boolean current = !now.isAfter(expires) && !now.isBefore(Certificates.validFrom(certificate));
        return credentials
                .expiryWarning()
                .map(warning -> new Finding(Topic.CREDENTIAL, current ? Level.WARNING : Level.FAULT, warning)
                        .mendedBy(Remedy.Kind.REPLACE_CREDENTIAL))
                .orElseGet(() -> new Finding(
                        Topic.CREDENTIAL,
                        Level.OK,
                        Certificates.name(certificate) + ", valid until " + time(expires) + "."));
    }

    /** Imported entries are left out, since another laptop's clock dated them. */
    private Optional<Finding> clockBehindRecords() {
        Instant now = home.clock().instant();
        return sites().stream()
                .flatMap(site -> site.history().entries().stream())
                .filter(entry -> !entry.imported())
                .map(Entry::at)
                .max(Comparator.naturalOrder())
                .filter(latest -> latest.isAfter(now.plus(Conversation.CLOCK_SLACK)))
                .map(latest -> new Finding(
                        Topic.CLOCK,
                        Level.FAULT,
                        "The clock says " + time(now) + ", but the journal has an entry dated " + time(latest)
                                + "; set the clock, or correct that entry if the clock was wrong then."));
    }

    private Finding clockUnconfirmed() {
        return new Finding(
                Topic.CLOCK,
                Level.SKIPPED,
                "The clock says " + time(home.clock().instant())
                        + ", and no database gave a time to compare; check the time and time zone against your phone.");
    }

    private Finding journal() {
        Path folder = home.folder();
        Path nearest = journal.path();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        int sites = journal.read(List.of(), Transaction::names).size();
        if (!Files.isWritable(nearest) || (Files.exists(folder) && !Files.isWritable(folder))) {
            return new Finding(
                    Topic.JOURNAL,
                    Level.FAULT,
                    "You do not have permission to write in " + folder
                            + ", so nothing could be saved; check its permissions, or use another workspace.");
        }
        return new Finding(
                Topic.JOURNAL,
                Level.OK,
                sites == 0
                        ? "There are no sites yet."
                        : Words.count(sites, "site") + "; every entry and saved file is intact.");
    }

    /** A journal that cannot be read has its own finding, and is not the terrain's or the clock's fault. */
    private List<Site> sites() {
        try {
            return sites.list();
        } catch (Problem reportedUnderJournal) {
            return List.of();
        }
    }

    private String time(Instant instant) {
        return Words.time(instant, home.clock().getZone());
    }
}
