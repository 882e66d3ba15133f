import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes this system's packages in target/packages. Run it from the checkout's top: java installer/Packages.java. On
 * Linux, --windows JDK makes those for Windows, with Wine.
 */
final class Packages {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    /** What jdeps finds in the jars, and the last two, which are loaded as services. */
    private static final String MODULES = "java.desktop,java.logging,java.naming,java.net.http,java.security.sasl,"
            + "java.sql,java.xml,jdk.httpserver,jdk.unsupported,jdk.charsets,jdk.crypto.ec";

    /** JavaFX loads these by name at run time, so jpackage cannot find them all. */
    private static final String DEBIAN_NEEDS = "libgtk-3-0 | libgtk-3-0t64, libxtst6, fontconfig, fonts-dejavu-core";

    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib|jnilib)");
    private static final Pattern LICENCE = Pattern.compile("(?i)(?!.*\\.class$).*(licen[sc]e|notice|MPL-2\\.0)[^/]*");

    private static final Pattern WINDOWS_NATIVE = Pattern.compile("(/org/sqlite/native)?/Windows/x86_64/[^/]+");

    private static final Path ICON = Path.of("src/main/resources/ridgeline/ui/icon.png");
    private static final Path OUT = Path.of("target/packages");
    private static final Path WORK = Path.of("target/packaging");
    private static final Path APP = WORK.resolve("app");
    private static final Path RUNTIME = WORK.resolve("runtime");

    /** The Windows JDK, when this is not Windows. */
    private static Path foreignJdk;

    private static Path built = Path.of("target/app");

    public static void main(String[] arguments) throws InterruptedException {
        try {
            if (!Files.exists(ICON)) {
                throw new IOException("this is not the top of the checkout");
            }
            if (arguments.length == 2 && arguments[0].equals("--windows") && !WINDOWS) {
                foreignJdk = Path.of(arguments[1]);
                if (!Files.exists(foreignJdk.resolve("bin/jpackage.exe"))) {
                    throw new IOException(foreignJdk + " is not a Windows JDK");
                }
                built = Path.of("target/windows-app");
                delete(built);
                run(
                        "sh",
                        "mvnw",
                        "-B",
                        "-q",
                        "-Dapp",
                        "-Djavafx.platform=win",
                        "-Dbuild.folder=" + built.toAbsolutePath(),
                        "package");
            } else if (arguments.length == 0) {
                run(jdk("java"), "installer/Build.java", ".");
            } else {
                throw new IOException("the one option is --windows JDK, on Linux");
            }
            delete(WORK);
            delete(OUT);
            Files.createDirectories(OUT);
            System.err.println("Packaging Ridgeline " + version() + "...");
            gatherApplication();
            linkRuntime();
            if (WINDOWS || foreignJdk != null) {
                packForWindows();
            } else if (MAC) {
                packForMac();
            } else {
                packForLinux();
            }
            delete(WORK);
            for (Path file : filesIn(OUT)) {
                System.out.printf("%s  %.1f MB%n", file, Files.size(file) / 1e6);
            }
        } catch (IOException e) {
            System.err.println("The packages could not be made (" + e + "); see docs/building.md for what they need.");
            System.exit(1);
        }
    }

    private static String version() throws IOException {
        try (var jar = new JarFile(built.resolve("ridgeline.jar").toFile())) {
            return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
        }
    }

    private static void gatherApplication() throws IOException {
        for (String part :
                foreignJdk == null ? List.of("ridgeline.jar", "lib", "native") : List.of("ridgeline.jar", "lib")) {
            copy(built.resolve(part), APP.resolve(part));
        }
        for (String paper : List.of("README.md", "THIRD-PARTY.md", "docs", "maps/README.md")) {
            if (Files.exists(Path.of(paper))) {
                copy(Path.of(paper), APP.resolve(paper));
            }
        }
        String credits = Files.readString(Path.of("THIRD-PARTY.md"));
        for (Path jar : filesIn(APP.resolve("lib"))) {
            String library = jar.getFileName().toString().replaceFirst("-\\d.*", "");
            if (!credits.contains("`" + library + "`")) {
                throw new IOException("THIRD-PARTY.md does not name " + library);
            }
            openUp(jar, library);
        }
        if (filesIn(APP.resolve("native")).stream()
                        .filter(file -> file.getFileName().toString().matches(".*(sqlitejdbc|jSerialComm).*"))
                        .count()
                != 2) {
            throw new IOException("SQLite or jSerialComm has no library for this processor");
        }
    }

    /** Copies a jar's licences to where they can be read, and leaves no native library to be unpacked at a start. */
    private static void openUp(Path jar, String library) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path entry : filesIn(zip.getPath("/"))) {
                String name = entry.getFileName().toString();
                if (LICENCE.matcher(name).matches()) {
                    copy(entry, APP.resolve("licenses").resolve(library).resolve(name));
                } else if (NATIVE.matcher(name).matches()) {
                    if (library.startsWith("javafx")
                            || (foreignJdk != null
                                    && WINDOWS_NATIVE.matcher(entry.toString()).matches())) {
                        copy(entry, APP.resolve("native").resolve(name));
                    }
                    Files.delete(entry);
                }
            }
        }
    }

    /** Java 17 ties an archive to its jars' paths, so this one, which must work anywhere, holds only Java's own classes. */
    private static void linkRuntime() throws IOException, InterruptedException {
        run(
                jdk("jlink"),
                "--module-path",
                (foreignJdk == null ? Path.of(System.getProperty("java.home")) : foreignJdk).resolve("jmods"),
                "--add-modules",
                MODULES + (WINDOWS || foreignJdk != null ? ",jdk.crypto.mscapi" : ""),
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                RUNTIME);
        if (foreignJdk != null) {
            wine(RUNTIME.resolve("bin/java.exe"), "@installer/java-options", "-Xshare:dump");
            filesIn(RUNTIME).forEach(file -> file.toFile().setWritable(true));
            return;
        }
        Path list = Files.write(
                WORK.resolve("classes.txt"),
                Files.readAllLines(built.resolve("classes.txt")).stream()
                        .filter(Pattern.compile(
                                        "(@lambda-proxy )?(java|javax|jdk|sun|com/sun/(crypto|net))/.*|@lambda-form.*")
                                .asMatchPredicate())
                        .toList());
        run(RUNTIME.resolve("bin/java"), "@installer/java-options", "-Xshare:dump", "-XX:SharedClassListFile=" + list);
        filesIn(RUNTIME).forEach(file -> file.toFile().setWritable(true));
    }

    private static void packForLinux() throws IOException, InterruptedException {
        for (String file : List.of("java-options", "start.sh", "linux/ridgeline.desktop", "linux/add-to-menu")) {
            copy(Path.of("installer", file), APP.resolve(Path.of(file).getFileName()));
        }
        copy(built.resolve("classes.txt"), APP.resolve("classes.txt"));
        run(new ProcessBuilder(
                        jdk("java"), "-jar", built.resolve("ridgeline.jar").toString(), "completion")
                .inheritIO()
                .redirectOutput(APP.resolve("completion.bash").toFile()));
        Path image = image("ridgeline", ICON);
        // In place of jpackage's launcher, which asks dpkg and rpm about itself at each start and cannot mend the
        // locale.
        copy(Path.of("installer/linux/ridgeline"), image.resolve("bin/ridgeline"));
        Files.move(image.resolve("lib/app/add-to-menu"), image.resolve("bin/add-to-menu"));
        Files.deleteIfExists(image.resolve("lib/libapplauncher.so"));
        run("chmod", "-R", "u+w,a+rX,go-w", image);
        run("chmod", "a+x", image.resolve("bin/ridgeline"), image.resolve("bin/add-to-menu"));
        String archive = "ridgeline-" + version() + "-linux-" + System.getProperty("os.arch") + ".tar.gz";
        run("tar", "--owner=0", "--group=0", "-czf", OUT.resolve(archive), "-C", WORK, "ridgeline");
        if (!Files.exists(Path.of("/var/lib/dpkg/status"))) {
            System.err.println("No .deb is made, since this system has no dpkg.");
            return;
        }
        Files.delete(image.resolve("bin/add-to-menu"));
        wrap(
                "deb",
                "ridgeline",
                image,
                "--resource-dir",
                "installer/linux",
                "--linux-package-deps",
                DEBIAN_NEEDS,
                "--linux-app-category",
                "net",
                "--license-file",
                "installer/linux/copyright");
    }

    /** Windows cannot tell ridgeline.exe from Ridgeline.exe, so bin\ridgeline.cmd gives the console launcher its name. */
    private static void packForWindows() throws IOException, InterruptedException {
        byte[] png = Files.readAllBytes(ICON);
        // An ICO file of one 256 px PNG: the header, then its one directory entry.
        ByteBuffer ico = ByteBuffer.allocate(22 + png.length).order(ByteOrder.LITTLE_ENDIAN);
        ico.putShort((short) 0).putShort((short) 1).putShort((short) 1);
        ico.putInt(0)
                .putShort((short) 1)
                .putShort((short) 32)
                .putInt(png.length)
                .putInt(22)
                .put(png);
        Path icon = Files.write(WORK.resolve("icon.ico"), ico.array());
        Path image = image("Ridgeline", icon, "--add-launcher", "ridgeline-cli=installer/windows/console.properties");
        copy(Path.of("installer/windows/ridgeline.cmd"), image.resolve("bin/ridgeline.cmd"));
        run(jdk("java"), "installer/WindowsArchives.java", image, icon, version(), OUT);
    }

    private static void packForMac() throws IOException, InterruptedException {
        byte[] png = Files.readAllBytes(ICON);
        // An ICNS file of one 256 px PNG.
        ByteBuffer icns = ByteBuffer.allocate(16 + png.length);
        icns.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(16 + png.length);
        icns.put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png);
        Path icon = Files.write(WORK.resolve("icon.icns"), icns.array());
        wrap("dmg", "Ridgeline", image("Ridgeline", icon, "--mac-package-identifier", "ridgeline"));
    }

    /** The application with its runtime and launcher, in one folder. */
    private static Path image(String name, Path icon, Object... more) throws IOException, InterruptedException {
        Stream<Object> javaOptions = Stream.concat(
                        Files.readAllLines(Path.of("installer/java-options")).stream()
                                .filter(line -> line.startsWith("-")),
                        Stream.of("java.library.path", "org.sqlite.lib.path", "jSerialComm.library.path")
                                .map(property -> "-D" + property + "=$APPDIR/native"))
                .flatMap(option -> Stream.of("--java-options", option));
        jpackage(
                "app-image",
                name,
                WORK,
                Stream.of(
                                Stream.<Object>of(
                                        "--input",
                                        APP,
                                        "--main-jar",
                                        "ridgeline.jar",
                                        "--runtime-image",
                                        RUNTIME,
                                        "--icon",
                                        icon),
                                javaOptions,
                                Stream.of(more))
                        .flatMap(options -> options));
        return WORK.resolve(MAC ? name + ".app" : name);
    }

    private static void wrap(String type, String name, Path image, Object... more)
            throws IOException, InterruptedException {
        jpackage(type, name, OUT, Stream.concat(Stream.of("--app-image", image), Stream.of(more)));
    }

    private static void jpackage(String type, String name, Path into, Stream<Object> options)
            throws IOException, InterruptedException {
        Object[] command = Stream.concat(
                        Stream.of(
                                foreignJdk == null ? jdk("jpackage") : foreignJdk.resolve("bin/jpackage.exe"),
                                "--type",
                                type,
                                "--name",
                                name,
                                "--dest",
                                into,
                                "--app-version",
                                version(),
                                "--vendor",
                                "Ridgeline",
                                "--description",
                                "Plans, notifies, measures and registers fixed TV white space radios"),
                        options)
                .toArray();
        if (foreignJdk == null) {
            run(command);
        } else {
            wine(command);
        }
    }

    private static void wine(Object... command) throws IOException, InterruptedException {
        run(Stream.concat(Stream.of("installer/windows/wine"), Stream.of(command))
                .toArray());
    }

    private static String jdk(String tool) {
        return Path.of(System.getProperty("java.home"), "bin", tool).toString();
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        run(new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).inheritIO());
    }

    private static void run(ProcessBuilder command) throws IOException, InterruptedException {
        if (command.start().waitFor() != 0) {
            throw new IOException(command.command().get(0) + " failed, as it says above");
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Copies a file, or a folder with all in it. */
    private static void copy(Path from, Path to) throws IOException {
        for (Path file : filesIn(from)) {
            Path place = to.resolve(from.relativize(file).toString());
            Files.createDirectories(place.getParent());
            Files.copy(file, place, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }
}
