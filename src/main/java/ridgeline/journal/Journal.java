package ridgeline.journal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** The store of events. Each call has its own connection, so threads and processes can share one journal. */
public final class Journal {
    private final StoreFile file;
    private volatile boolean checked;
    private volatile boolean written;

    public Journal(Path path) {
        this(new StoreFile(path, StoreFile.FORMATS));
    }

    Journal(StoreFile file) {
        this.file = file;
    }

    /** Builds the JSON readers, and links the code, that the first reading will need. On a spare core it shortens the start. */
    public static void warmUp() {
        StoredEntry.warmUp();
        SiteRows.warmUp();
    }

    /** The same journal, for a caller that cannot wait long for another process. */
    public Journal waitingAtMost(Duration time) {
        return new Journal(file.waitingAtMost(time));
    }

    /** Whether anything has been written through this object. */
    public boolean written() {
        return written;
    }

    public Path path() {
        return file.path();
    }

    /** Reads one consistent state. Where there is no journal yet, makes none and gives {@code ifNone}. */
    public <T> T read(T ifNone, Function<Transaction, T> reading) {
        if (!file.exists()) {
            return ifNone;
        }
        try (Connection connection = file.open(false)) {
            StoreFile.execute(connection, "BEGIN");
            return reading.apply(new Transaction(file, connection));
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    /** Writes all or nothing, alone. When this returns, what was written is on the disk. */
    public <T> T write(Function<Transaction, T> writing) {
        try {
            if (!file.exists()) {
                file.create();
            }
            try (Connection connection = file.open(true)) {
                StoreFile.execute(connection, "BEGIN IMMEDIATE");
                if (!checked) {
                    file.checkIntact(connection);
                    checked = true;
                }
                T result = writing.apply(new Transaction(file, connection));
                StoreFile.execute(connection, "COMMIT");
                written = true;
                return result;
            }
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    /** Checks every page, entry and kept file, and returns the number of sites. Any damage is a problem. */
    public int check() {
        List<DamagedSite> damaged = damage();
        if (!damaged.isEmpty()) {
            throw damaged.get(0);
        }
        return read(List.of(), Transaction::names).size();
    }

    /** As {@link #check}, giving each damaged site. Only damage to the whole file is a problem. */
    public List<DamagedSite> damage() {
        if (!file.exists()) {
            return List.of();
        }
        try (Connection connection = file.open(false)) {
            StoreFile.execute(connection, "BEGIN");
            file.checkIntact(connection);
            return new Transaction(file, connection).damage();
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    /** Writes a copy that is itself a journal. */
    public void copyTo(Path target) {
        try (Connection connection = file.open(false)) {
            file.copy(connection, target);
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }
}
