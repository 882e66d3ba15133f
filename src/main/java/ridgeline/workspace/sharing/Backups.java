package ridgeline.workspace.sharing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import ridgeline.base.AtomicFile;
import ridgeline.base.Folders;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;
import ridgeline.journal.DamagedJournal;
import ridgeline.journal.DamagedSite;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.site.Site;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** Backs up what the installer has entered, and puts it back. Keys and tokens stay out, as does what can be fetched again. */
public final class Backups {
    private static final String JOURNAL = Workspace.JOURNAL;
    private static final Pattern BESIDE_THE_JOURNAL = Pattern.compile(
            "(settings|snmp-profiles)\\.properties|(contacts|radios)\\.json|stations/added\\.json|databases/db-[\\w.-]+\\.json");
    private static final long MAX_MEGABYTES = 4000;

    /**
     * What a restore did.
     *
     * @param keptIn holds the files that it replaced
     * @param setBack the sites that have lost entries
     * @param losses what was lost, in sentences
     */
    public record Restored(int sites, Optional<Path> keptIn, List<String> setBack, List<String> losses) {
        @Override
        public String toString() {
            return "Restored " + Words.count(sites, "site") + ". "
                    + (losses.isEmpty() ? "Nothing was lost." : String.join(" ", losses))
                    + keptIn.map(folder -> " What was here before is in " + folder + ".")
                            .orElse("");
        }
    }

    /** A backup's number of sites, and those among them that it holds as damaged as they are here. */
    public record Written(int sites, List<DamagedSite> damaged) {}

    private final Home home;
    private final Journal journal;

    public Backups(Home home, Journal journal) {
        this.home = home;
        this.journal = journal;
    }

    /** Writes a backup, unless the whole journal is damaged. It writes nothing in the workspace. */
    public Written write(Path file) {
        FileKind.BACKUP.requireSameOrNew(file);
        if (!Files.exists(journal.path())) {
            throw Problem.badInput("There are no sites in " + home.folder() + ", so there is nothing to back up.");
        }
        List<DamagedSite> damaged = journal.damage();
        AtomicFile.write(file, out -> {
            Path copy = AtomicFile.partBeside(file);
            try (var zip = new ZipOutputStream(out)) {
                journal.copyTo(copy);
                add(zip, JOURNAL, copy);
                for (String name : besideTheJournal(home.folder())) {
                    add(zip, name, home.resolve(name));
                }
            } finally {
                Files.deleteIfExists(copy);
            }
        });
        return new Written(journal.read(List.of(), Transaction::names).size(), damaged);
    }

    private static List<String> besideTheJournal(Path folder) {
        return Stream.of("", "stations/", "databases/")
                .flatMap(below -> Stream.ofNullable(
                                folder.resolve(below).toFile().list())
                        .flatMap(Arrays::stream)
                        .map(below::concat))
                .filter(BESIDE_THE_JOURNAL.asMatchPredicate())
                .sorted()
                .toList();
    }

    private static void add(ZipOutputStream zip, String name, Path file) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(file, zip);
    }

    /** Checks a backup, or a copy of a journal, and only then puts it in place. What it replaces is kept. */
    public Restored restore(Path file) {
        return opened(file, backup -> {
            var restoring = new Restoring(home, journal);
            restoring.prepare(backup);
            int sites = backup.read(List.of(), Transaction::names).size();
            try {
                return new Restored(
                        sites,
                        swapIn(Objects.requireNonNull(backup.path().getParent())),
                        restoring.setBack(),
                        restoring.losses());
            } catch (IOException e) {
                throw Problem.cannotWrite(home.folder(), e);
            }
        });
    }

    /** Works on a checked copy of a backup, which is then deleted. */
    <T> T opened(Path file, Function<Journal, T> work) {
        TextFile.requireAtMost(file, MAX_MEGABYTES);
        Path staged = home.resolve(".restore-" + UUID.randomUUID());
        try {
            try {
                Files.createDirectories(staged);
                unpack(file, staged);
                var backup = new Journal(staged.resolve(JOURNAL));
                check(file, backup);
                return work.apply(backup);
            } finally {
                Folders.delete(staged);
            }
        } catch (IOException e) {
            throw Problem.cannotWrite(home.folder(), e);
        }
    }

    private static void unpack(Path file, Path folder) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                String name = entry.getName();
                if ((name.equals(JOURNAL) || BESIDE_THE_JOURNAL.matcher(name).matches())
                        && entry.getSize() <= MAX_MEGABYTES << 20) {
                    // ZipFile checks no checksum, and only the journal has a check of its own.
                    var checksum = new CRC32();
                    AtomicFile.write(
                            folder.resolve(name),
                            out -> new CheckedInputStream(zip.getInputStream(entry), checksum).transferTo(out));
                    if (checksum.getValue() != entry.getCrc()) {
                        throw Problem.badInput(file + " is not a valid backup (" + name
                                + " fails its checksum), so nothing was changed; try an earlier one.");
                    }
                }
            }
        } catch (ZipException notAZip) {
            Files.copy(file, folder.resolve(JOURNAL));
        }
    }

    private void check(Path file, Journal staged) {
        if (!Files.exists(staged.path())) {
            throw Problem.badInput(
                    file + " has no journal, so it is not a backup; if it is an export, import it instead.");
        }
        try {
            staged.damage();
            if (staged.read(List.<Site>of(), Transaction::sites).stream()
                    .anyMatch(site -> site.practice() != home.practice())) {
                throw Problem.badInput(
                        file + " would mix practice sites with real ones; restore it in the other workspace.");
            }
        } catch (DamagedJournal damaged) {
            throw Problem.badInput(
                    file + " is not a valid backup (" + damaged.how()
                            + "), so nothing was changed; try an earlier one.",
                    damaged);
        }
    }

    private Optional<Path> swapIn(Path staged) throws IOException {
        String time = DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss")
                .withZone(home.clock().getZone())
                .format(home.clock().instant());
        Path kept = Files.createTempDirectory(home.folder(), "before-restore-" + time + "-");
        // SQLite would play a leftover rollback file into the restored journal.
        for (String name : Stream.concat(Stream.of(JOURNAL + "-journal", JOURNAL), besideTheJournal(staged).stream())
                .toList()) {
            Path present = home.resolve(name);
            Path restored = staged.resolve(name);
            if (Files.exists(present)) {
                Files.copy(present, kept.resolve(name.replace('/', '-')));
            }
            if (Files.exists(restored)) {
                Files.createDirectories(Objects.requireNonNull(present.getParent()));
                AtomicFile.replace(restored, present);
            } else {
                Files.deleteIfExists(present);
            }
        }
        try (Stream<Path> files = Files.list(kept)) {
            if (files.findAny().isPresent()) {
                return Optional.of(kept);
            }
        }
        Files.delete(kept);
        return Optional.empty();
    }
}
