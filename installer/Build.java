import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Brings target/app up to date for the launchers: the jars, this platform's native libraries and a class data archive. */
final class Build {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final List<String> SOURCES = List.of("pom.xml", "src/main", "maps", "installer/Build.java");

    /** A build cannot count on a display to try the window on, so its classes go into the archive by name. */
    private static final Pattern WINDOW_CLASS = Pattern.compile(
            "(ridgeline|atlantafx/base/theme|javafx(?!/print|/scene/chart)|com/sun/(javafx|glass|prism|marlin|scenario(?!/effect/impl)))/.*\\.class");

    private static final Path XVFB_RUN = Path.of("/usr/bin/xvfb-run");
    private static final int HGT_BYTES = 1201 * 1201 * 2;

    private final Path root;
    private final Path app;
    private final Path log;

    private Build(Path root) {
        this.root = root;
        app = root.resolve("target/app");
        log = root.resolve("target/build.log");
    }

    /** Takes the checkout's folder. */
    public static void main(String[] arguments) throws InterruptedException {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        try {
            if (!new Build(Path.of(arguments[0]).toRealPath()).update()) {
                System.exit(1);
            }
        } catch (IOException e) {
            System.err.println("Ridgeline could not be built (" + e
                    + "); close any Ridgeline that is running, and check the checkout's permissions and free space.");
            System.exit(1);
        }
    }

    /** The stamp is written last, and the system frees the lock, so a build that is killed is simply done again. */
    private boolean update() throws IOException, InterruptedException {
        Path lockFile = Files.createDirectories(root.resolve("target")).resolve("build.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() == null) {
                System.err.println("Waiting for another build of Ridgeline...");
                lock.lock();
            }
            FileTime started = FileTime.from(Instant.now());
            String sources = describeSources();
            Path stamp = app.resolve("built");
            if (!Files.exists(stamp)
                    || !Files.exists(app.resolve("ridgeline.jar"))
                    || !Files.readString(stamp).equals(sources)) {
                System.err.println("Building Ridgeline...");
                Files.deleteIfExists(stamp);
                if (!compile()) {
                    return false;
                }
                unpackNativeLibraries();
                unseal();
                archiveClasses();
                Files.writeString(stamp, sources);
            }
            Files.setLastModifiedTime(stamp, started);
            return true;
        }
    }

    private String describeSources() throws IOException {
        var text = new StringBuilder();
        for (String source : SOURCES) {
            try (Stream<Path> files = Files.walk(root.resolve(source))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    text.append(root.relativize(file) + " " + Files.getLastModifiedTime(file) + "\n");
                }
            }
        }
        return text.toString();
    }

    private boolean compile() throws IOException, InterruptedException {
        delete(app);
        if (run(
                WINDOWS ? List.of("cmd", "/c", ".\\mvnw.cmd") : List.of("sh", "mvnw"),
                "-B",
                "-q",
                "-Dapp",
                "package")) {
            return true;
        }
        delete(app);
        Files.copy(log, System.err);
        System.err.println("Ridgeline could not be built; the lines above say why. The first build needs a network.");
        return false;
    }

    /** Otherwise each start would unpack them into the temporary folder, as it still does on a platform not named here. */
    private void unpackNativeLibraries() throws IOException {
        String system = WINDOWS ? "Windows" : SYSTEM.startsWith("Mac") ? "(Mac|OSX)" : Pattern.quote(SYSTEM);
        String processor =
                System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "(aarch64|armv8_64)");
        Pattern library = Pattern.compile("(org/sqlite/native/)?" + system + "/" + processor + "/[^/]+");
        Path folder = Files.createDirectories(app.resolve("native"));
        for (File jar : jars()) {
            try (var zip = new ZipFile(jar)) {
                for (ZipEntry entry : zip.stream().toList()) {
                    if (library.matcher(entry.getName()).matches()) {
                        Files.copy(
                                zip.getInputStream(entry),
                                folder.resolve(Path.of(entry.getName()).getFileName()));
                    }
                }
            }
        }
    }

    /**
     * Under a folder with an unusual name, Java can take a jar's archived classes and its others for two jars', and then
     * refuses a package that the jar seals.
     */
    private void unseal() throws IOException {
        for (File jar : jars()) {
            try (FileSystem zip = FileSystems.newFileSystem(jar.toPath())) {
                Path manifest = zip.getPath(JarFile.MANIFEST_NAME);
                String text = Files.exists(manifest) ? Files.readString(manifest, StandardCharsets.ISO_8859_1) : "";
                if (text.contains("\nSealed: true")) {
                    Files.writeString(
                            manifest, text.replace("\nSealed: true", "\nSealed: false"), StandardCharsets.ISO_8859_1);
                }
            }
        }
    }

    /** An archive of what a few typical runs load shortens every later start. Ridgeline also runs without one. */
    private void archiveClasses() throws IOException, InterruptedException {
        Path training = app.resolve("training");
        Path flat = Files.createDirectories(training.resolve("flat"));
        Files.write(flat.resolve("N38W099.hgt"), new byte[HGT_BYTES]);
        String out = "--out=" + training.resolve("out");
        var lines = new LinkedHashSet<String>();
        lines.addAll(classesOf(training, "haat", "--at=38.5,-98.5", "--agl=30", "--terrain=" + flat, "--json"));
        lines.addAll(classesOf(
                training, "haat-map", "--bounds=38.5,-98.5,38.6,-98.4", "--agl=30", "--terrain=" + flat, out + ".tif"));
        lines.addAll(classesOf(training, "practice", "--headless", out));
        lines.addAll(classesOf(
                training, "site", "add", "Flat", "--at=38.5,-98.5", "--agl=30", "--eirp=36", "--terrain=" + flat));
        // A site above 250 m is judged by requirements that a low one never loads.
        lines.addAll(classesOf(
                training, "site", "add", "High", "--at=38.5,-98.5", "--agl=300", "--eirp=36", "--terrain=" + flat));
        lines.addAll(classesOf(training, "site", "list"));
        lines.addAll(classesOfTheWindow(training));
        lines.addAll(windowClasses());
        // JDK 17 crashes on a lambda that is listed twice, hence the set. Failing that, the classes alone still help.
        if (!dump(lines, training)) {
            lines.removeIf(line -> line.startsWith("@"));
            dump(lines, training);
        }
        delete(training);
    }

    /** A trial of the window adds its thousand lambdas to the archive. It needs a display that nobody sees. */
    private List<String> classesOfTheWindow(Path training) throws IOException, InterruptedException {
        return Files.isExecutable(XVFB_RUN)
                ? classesOf(List.of("timeout", "60", XVFB_RUN.toString(), "-a"), training)
                : List.of();
    }

    private List<String> classesOf(Path training, String... command) throws IOException, InterruptedException {
        return classesOf(List.of(), training, command);
    }

    private List<String> classesOf(List<String> wrapper, Path training, String... command)
            throws IOException, InterruptedException {
        Path list = Files.write(training.resolve("loaded.txt"), new byte[0]);
        var java = new ArrayList<>(wrapper);
        java.addAll(List.of(
                JAVA,
                "@installer/java-options",
                "-XX:TieredStopAtLevel=1",
                "-XX:DumpLoadedClassList=" + list,
                "-Dridgeline.endWhenReady=true",
                "-Dorg.sqlite.lib.path=" + app.resolve("native"),
                "-jar",
                app.resolve("ridgeline.jar").toString()));
        java.addAll(List.of(command));
        run(java, "--offline", "--home=" + training.resolve("home"));
        return Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: \\d+$", ""))
                .toList();
    }

    private List<String> windowClasses() throws IOException {
        var names = new ArrayList<String>();
        for (File jar : jars()) {
            try (var zip = new ZipFile(jar)) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(WINDOW_CLASS.asMatchPredicate())
                        .forEach(name -> names.add(name.replaceFirst("\\.class$", "")));
            }
        }
        return names;
    }

    private boolean dump(Set<String> lines, Path training) throws IOException, InterruptedException {
        Path archive = app.resolve("ridgeline.jsa");
        boolean dumped = run(
                List.of(JAVA, "@installer/java-options", "-Xshare:dump", "-XX:-CreateCoredumpOnCrash"),
                "-XX:ErrorFile=" + training.resolve("crash.log"),
                "-XX:SharedClassListFile=" + Files.write(app.resolve("classes.txt"), lines),
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                app.resolve("ridgeline.jar").toString());
        // Java leaves it read-only, and Windows would then refuse to delete it.
        archive.toFile().setWritable(true);
        if (!dumped) {
            Files.deleteIfExists(archive);
        }
        return dumped;
    }

    private List<File> jars() throws IOException {
        try (Stream<Path> libraries = Files.list(app.resolve("lib"))) {
            return Stream.concat(Stream.of(app.resolve("ridgeline.jar")), libraries.sorted())
                    .map(Path::toFile)
                    .toList();
        }
    }

    private boolean run(List<String> command, String... more) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(more)).toList())
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        process.getOutputStream().close();
        return process.waitFor() == 0;
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
