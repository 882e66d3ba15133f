package ridgeline.journal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;

/** The SQLite file itself: making it, its format version, migrating it, copying it, and saying what is wrong with it. */
final class StoreFile {
    /** The statements that take a store from each format to the next; the first make format 1. Never edit a released one. */
    static final List<List<String>> FORMATS = List.of(
            List.of(
                    "CREATE TABLE sites (id TEXT PRIMARY KEY, name TEXT NOT NULL, folded TEXT NOT NULL UNIQUE, entries INTEGER NOT NULL)",
                    "CREATE TABLE entries (hash TEXT NOT NULL UNIQUE, site TEXT NOT NULL REFERENCES sites, body TEXT NOT NULL, imported INTEGER NOT NULL)",
                    "CREATE INDEX entries_by_site ON entries (site)",
                    "CREATE TABLE attachments (sha256 TEXT PRIMARY KEY, bytes BLOB NOT NULL)"),
            // The same tables. Entries may have members and kinds that the first release would misread.
            List.of(),
            // The same tables, with notes and photos among the entries.
            List.of());

    /** "RDGL", which tells a journal from any other SQLite file. */
    private static final int APPLICATION_ID = 0x5244474c;

    private static final int BUSY_TIMEOUT_MS = 30_000;

    private final Path path;
    private final List<List<String>> formats;

    private final int busyTimeoutMs;

    StoreFile(Path path, List<List<String>> formats) {
        this(path, formats, BUSY_TIMEOUT_MS);
    }

    private StoreFile(Path path, List<List<String>> formats, int busyTimeoutMs) {
        this.path = path.toAbsolutePath();
        this.formats = formats;
        this.busyTimeoutMs = busyTimeoutMs;
    }

    StoreFile waitingAtMost(Duration time) {
        return new StoreFile(path, formats, (int) time.toMillis());
    }

    Path path() {
        return path;
    }

    boolean exists() {
        return Files.exists(path);
    }

    /** Opens a store, migrating an older one after backing it up. Reading leaves one alone whose tables will do. */
    Connection open(boolean toWrite) throws SQLException {
        Connection connection = connect(path, false);
        try {
            if (formats.subList(format(connection), formats.size()).stream()
                    .anyMatch(step -> toWrite || !step.isEmpty())) {
                migrate(connection);
            }
            return connection;
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /**
     * A rollback journal, not a write-ahead log: the store is then one file that can be copied, and can be read on a
     * full disk.
     */
    private Connection connect(Path file, boolean create) throws SQLException {
        var config = new SQLiteConfig();
        config.setBusyTimeout(busyTimeoutMs);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
        config.enableFullSync(true);
        if (!create) {
            config.resetOpenMode(SQLiteOpenMode.CREATE);
        }
        // SQLite takes a network share's server as part of the path, not as the URI's authority.
        return config.createConnection(
                "jdbc:sqlite:" + file.toUri().toString().replaceFirst("^file://(?!/)", "file:////"));
    }

    private int format(Connection connection) throws SQLException {
        if (Integer.parseInt(pragma(connection, "application_id")) != APPLICATION_ID) {
            throw damaged("it is not a Ridgeline journal", null);
        }
        int format = Integer.parseInt(pragma(connection, "user_version"));
        if (format > formats.size()) {
            throw Problem.failed(
                    path + " was written by a newer Ridgeline (format " + format + "; this one reads up to "
                            + formats.size() + ") and has been left as it is; install the newer version.");
        }
        return format;
    }

    private void migrate(Connection connection) throws SQLException {
        checkIntact(connection);
        Path backup = path.resolveSibling(path.getFileName() + ".format-" + format(connection) + ".backup");
        if (!Files.exists(backup)) {
            copy(connection, backup);
        }
        execute(connection, "BEGIN IMMEDIATE");
        upgrade(connection, format(connection));
        execute(connection, "COMMIT");
    }

    private void upgrade(Connection connection, int from) throws SQLException {
        for (List<String> statements : formats.subList(from, formats.size())) {
            for (String statement : statements) {
                execute(connection, statement);
            }
        }
        execute(connection, "PRAGMA user_version = " + formats.size());
    }

    /** Builds a new store aside and then links it in, so that an empty or half-made one is never seen. */
    void create() throws SQLException {
        Path part = AtomicFile.partBeside(path);
        try {
            try {
                Files.createDirectories(Objects.requireNonNull(path.getParent()));
                try (Connection connection = connect(part, true)) {
                    execute(connection, "BEGIN");
                    execute(connection, "PRAGMA application_id = " + APPLICATION_ID);
                    upgrade(connection, 0);
                    execute(connection, "COMMIT");
                }
                linkIn(part);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            if (!exists()) {
                throw Problem.cannotWrite(path, e);
            }
        }
    }

    /** A link fails where another process was first, as a rename would not. Not every file system has links. */
    private void linkIn(Path part) throws IOException {
        try {
            Files.createLink(path, part);
        } catch (FileAlreadyExistsException e) {
            throw e;
        } catch (IOException | UnsupportedOperationException e) {
            Files.move(part, path);
        }
    }

    /** Writes a consistent copy, whole or not at all, while others may be writing. */
    void copy(Connection connection, Path target) throws SQLException {
        Path part = AtomicFile.partBeside(target);
        try {
            try (var statement = connection.prepareStatement("VACUUM INTO ?")) {
                Files.createDirectories(Objects.requireNonNull(part.getParent()));
                statement.setString(1, part.toString());
                statement.execute();
                AtomicFile.replace(part, target);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw Problem.cannotWrite(target, e);
        }
    }

    void checkIntact(Connection connection) throws SQLException {
        if (!pragma(connection, "quick_check(1)").equals("ok")) {
            throw damaged("its pages fail SQLite's check", null);
        }
    }

    static void execute(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private static String pragma(Connection connection, String name) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("PRAGMA " + name)) {
            row.next();
            return row.getString(1);
        }
    }

    DamagedJournal damaged(String how, @Nullable Throwable cause) {
        return new DamagedJournal(path, how, cause);
    }

    Problem explain(SQLException failure) {
        return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR -> damaged("SQLite cannot read it", failure);
            case SQLITE_FULL ->
                Problem.failed(
                        "The disk that holds " + path
                                + " is full, so nothing was saved; free some space and try again.",
                        failure);
            case SQLITE_BUSY, SQLITE_LOCKED -> new BusyJournal(path, failure);
            default ->
                Problem.failed(
                        "Cannot use " + path + " (" + Problem.reason(failure)
                                + "), so nothing was saved; check the disk, its free space and the folder's permissions.",
                        failure);
        };
    }
}
