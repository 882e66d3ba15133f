package ridgeline.workspace.checkup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Folders;
import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Sha256;
import ridgeline.base.Words;
import ridgeline.signing.Certificates;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.StationChanges;
import ridgeline.workspace.StationStore;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.notifying.ContactBook;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.planning.Planning;
import ridgeline.workspace.registering.Databases;

/**
 * Finds and removes what the practice world left in a real workspace. Where file names ignore case, Ridgeline 1.0.0 took
 * the folder "practice" for the marker file "PRACTICE", and from then on treated the real workspace as a practice one. The
 * constants describe what that release wrote, so they stay as they are when the practice world changes.
 */
public final class PracticeLeftovers {
    private static final String TILE = "N44W110.hgt";
    private static final String TILE_SHA_256 = "f26eeb8191e09dde61bb0635d07202144c9096c4cefe86aa6ddc192f824d802b";
    private static final String INSTALLER = "Pat Practice";
    private static final String DATABASE = "practice";
    private static final String DATABASE_REGISTRY = "practice-database.json";
    private static final String OWNER = "Practice Wireless LLC";
    private static final Set<String> LICENSEES = Set.of(
            "INVENTED VALLEY TV DISTRICT", "PRETEND BROADCASTING LLC", "MAKE-BELIEVE COLLEGE", "IMAGINARY MEDIA INC.");

    /** The description says what it is, what removal does to it, and what the installer must do afterward. */
    private record Leftover(String description, Runnable removal) {}

    private final Home home;
    private final Sites sites;
    private final TerrainStore terrain;
    private final StationStore stations;
    private final Credentials credentials;
    private final ContactBook contacts;
    private final Databases databases;
    private final Planning planning;

    public PracticeLeftovers(
            Home home,
            Sites sites,
            TerrainStore terrain,
            StationStore stations,
            Credentials credentials,
            ContactBook contacts,
            Databases databases,
            Planning planning) {
        this.home = home;
        this.sites = sites;
        this.terrain = terrain;
        this.stations = stations;
        this.credentials = credentials;
        this.contacts = contacts;
        this.databases = databases;
        this.planning = planning;
    }

    /** Whether the practice world was ever opened from this real workspace. It reads no file. */
    public boolean possible() {
        return !home.practice() && (home.mixedWithPractice() || Files.isDirectory(home.resolve(Home.PRACTICE_FOLDER)));
    }

    /** A sentence or two about each leftover. */
    public List<String> list() {
        return find().stream().map(Leftover::description).toList();
    }

    /** Removes every leftover, and checks the sites against what remains. If it is cut short, it can be run again. */
    public StationChanges remove(Progress progress) {
        find().forEach(leftover -> leftover.removal().run());
        return sites.resurveyAll(progress);
    }

    private List<Leftover> find() {
        if (home.practice()) {
            return List.of();
        }
        List<Leftover> marked = readable(this::markedSites).toList();
        // Building the practice world here left both of these, but the installer may have emptied the cache since.
        boolean builtHere = home.mixedWithPractice()
                || (Files.exists(home.resolve(DATABASE_REGISTRY))
                        && (possible()
                                || !marked.isEmpty()
                                || readable(this::installerName).findAny().isPresent()));
        if (!builtHere) {
            return marked;
        }
        List<Leftover> invented = Stream.<Supplier<Stream<Leftover>>>of(
                        this::tile,
                        this::stations,
                        this::contacts,
                        this::credential,
                        this::installerName,
                        this::skippedTime)
                .flatMap(PracticeLeftovers::readable)
                .toList();
        // A practice database alone is no leftover: an installer may rehearse a real site against one.
        Stream<Leftover> database = invented.isEmpty() ? Stream.empty() : readable(this::database);
        return Stream.of(invented.stream(), database, marked.stream(), stationFiles())
                .flatMap(part -> part)
                .toList();
    }

    /** A damaged file has its own finding in the checkup, and must not hide the other leftovers. */
    private static Stream<Leftover> readable(Supplier<Stream<Leftover>> part) {
        try {
            return part.get().toList().stream();
        } catch (Problem damaged) {
            return Stream.empty();
        }
    }

    /** Known by its contents, since a real tile of Wyoming has the same name. */
    private Stream<Leftover> tile() {
        Path file = home.resolve("terrain").resolve(TILE);
        try {
            if (!Files.isRegularFile(file)
                    || !Sha256.of(Files.readAllBytes(file)).equals(TILE_SHA_256)) {
                return Stream.empty();
            }
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
        return Stream.of(new Leftover(
                "The terrain tile " + TILE
                        + " is invented. Removal deletes it. Any HAAT calculated between 44° and 45° N, 109° and 110° W is wrong until you get the real tile.",
                () -> terrain.remove(file.toAbsolutePath().toString())));
    }

    private Stream<Leftover> stations() {
        return when(
                stations.holdsInvented(),
                "The TV stations in state ZZ are invented, and their contours replaced the FCC's. Removal deletes them and keeps the real stations. Then fetch or import the FCC's contours again.",
                stations::removeInvented);
    }

    private Stream<Leftover> contacts() {
        List<String> invented = contacts.list().stream()
                .map(ContactCard::licensee)
                .filter(LICENSEES::contains)
                .toList();
        return when(
                !invented.isEmpty(),
                "The contacts " + Words.list(invented) + " are invented. Removal deletes them.",
                () -> invented.forEach(contacts::remove));
    }

    /** Kept, since a real record may have been signed with it. */
    private Stream<Leftover> credential() {
        return credentials
                .certificate()
                .filter(certificate -> Certificates.name(certificate).equals(INSTALLER))
                .stream()
                .map(certificate -> new Leftover(
                        "The credential of " + INSTALLER
                                + " is the practice key. Removal sets it aside. Then make or import your own, and print again any record that it signed.",
                        () -> {
                            Path aside = credentials
                                    .file()
                                    .resolveSibling("practice-" + Certificates.fingerprint(certificate) + ".p12");
                            try {
                                AtomicFile.replace(credentials.file(), aside);
                            } catch (IOException e) {
                                throw Problem.cannotWrite(aside, e);
                            }
                        }));
    }

    private Stream<Leftover> installerName() {
        return when(
                home.installer().equals(INSTALLER),
                "The installer's name is set to " + INSTALLER + ". Removal clears it. Then enter your own.",
                () -> home.settings().set(Map.of(Home.INSTALLER, "")));
    }

    private Stream<Leftover> skippedTime() {
        return when(
                home.settings().get(Home.SKIPPED).isPresent(),
                "The practice clock was skipped ahead, so entries made since then may be dated days late. Removal clears the skip. Then check the dates in each site's history.",
                () -> home.settings().set(Map.of(Home.SKIPPED, "")));
    }

    private Stream<Leftover> database() {
        return when(
                databases
                        .find(DATABASE)
                        .filter(database -> Network.isLoopback(database.url().getHost()))
                        .isPresent(),
                "The database '" + DATABASE
                        + "' is the practice one, and authorizes nothing. Removal takes it off your list.",
                () -> databases.remove(DATABASE));
    }

    private Stream<Leftover> markedSites() {
        return sites.list().stream()
                .filter(site -> site.practice() && !site.retired())
                .map(site -> site.plan().owner().equals(OWNER) && site.name().equals("Practice Ridge")
                        ? new Leftover(
                                "The site '" + site.name() + "' is invented. Removal retires it.",
                                () -> planning.retire(site, "An invented site, left by the practice world."))
                        : new Leftover(
                                "The site '" + site.name()
                                        + "' was marked as practice, so it can never be registered with a real database. Removal retires it and keeps its history. If it is real, add it again under another name.",
                                () -> planning.retire(site, "Marked as practice by mistake.")));
    }

    /** Removed last, since they are the sign by which every command warns of the rest. */
    private Stream<Leftover> stationFiles() {
        return when(
                home.mixedWithPractice(),
                "The cache holds the practice world's station files. Removal deletes them.",
                () -> {
                    try {
                        Folders.delete(home.inventedStationFiles());
                    } catch (IOException e) {
                        throw Problem.cannotWrite(home.inventedStationFiles(), e);
                    }
                });
    }

    private static Stream<Leftover> when(boolean present, String description, Runnable removal) {
        return present ? Stream.of(new Leftover(description, removal)) : Stream.empty();
    }
}
