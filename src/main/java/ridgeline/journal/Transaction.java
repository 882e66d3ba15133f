package ridgeline.journal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Sha256;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.Keeper;

/** The journal's contents, during one reading or one all-or-nothing writing. */
public final class Transaction implements Keeper {
    @FunctionalInterface
    private interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private record Kept(String site, String hash, StoredEntry stored) {}

    private final StoreFile file;
    private final Connection connection;

    Transaction(StoreFile file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    /** Every site that can be read, by name. */
    public List<Site> sites() {
        return all().sound();
    }

    public SiteRows all() {
        var stored = new ArrayList<>(remains(""));
        // Entries whose site has lost its own row.
        rows("WHERE site NOT IN (SELECT id FROM sites)")
                .forEach((id, rows) ->
                        stored.add(new Remains(id, new Remains(id, id, 0, rows).nameInEntries(), 0, rows)));
        var keys = new IdentityHashMap<Remains, String>();
        stored.forEach(site -> keys.put(site, Words.inCountingOrder(fold(site.name()))));
        stored.sort(Comparator.comparing(keys::get));
        return SiteRows.of(stored);
    }

    /** The site of this name, whatever its letter case. A damaged one is a {@link DamagedSite}. */
    public Optional<Site> named(String name) {
        return SiteRows.of(remains("WHERE folded = ? OR name = ?", fold(name), name))
                .only();
    }

    public Optional<Site> withId(String id) {
        return SiteRows.of(remains("WHERE id = ?", id)).only();
    }

    /** Whether another site, even a damaged one, has this name. */
    public boolean nameTaken(String name, String exceptId) {
        return !query("SELECT 1 FROM sites WHERE folded = ? AND id <> ?", row -> true, fold(name), exceptId)
                .isEmpty();
    }

    /** This name, or failing that the first of "name (2)", "name (3)" and so on that no other site has. */
    public String freeName(String wanted, String exceptId) {
        return Stream.iterate(1, copy -> copy + 1)
                .map(copy -> copy == 1 ? wanted : wanted + " (" + copy + ")")
                .filter(name -> !nameTaken(name, exceptId))
                .findFirst()
                .orElseThrow();
    }

    /** The sites whose histories hold this text, in any letter case. It is far quicker than reading them all. */
    public SiteRows mentioning(String text) {
        return SiteRows.of(
                remains("WHERE id IN (SELECT site FROM entries WHERE instr(lower(body), lower(?)))", Json.write(text)));
    }

    public List<String> ids() {
        return query("SELECT id FROM sites UNION SELECT site FROM entries", row -> row.getString(1));
    }

    /** Whatever is stored for a site. */
    public Remains remainsOf(String id) {
        return remains("WHERE id = ?", id).stream().findFirst().orElseGet(() -> {
            Map<String, StoredEntry> rows = rows("WHERE site = ?", id).getOrDefault(id, Map.of());
            return new Remains(id, new Remains(id, id, 0, rows).nameInEntries(), 0, rows);
        });
    }

    public List<String> names() {
        return query("SELECT name FROM sites ORDER BY folded", row -> row.getString(1));
    }

    /** The rows are read first, so that parsing them can use every core. */
    private List<Remains> remains(String where, Object... values) {
        Map<String, Map<String, StoredEntry>> rows = rows("JOIN sites ON site = id " + where, values);
        return query(
                "SELECT id, name, entries FROM sites " + where + " ORDER BY folded",
                row -> new Remains(
                        row.getString(1),
                        row.getString(2),
                        row.getInt(3),
                        rows.getOrDefault(row.getString(1), Map.of())),
                values);
    }

    private Map<String, Map<String, StoredEntry>> rows(String which, Object... values) {
        var bySite = new HashMap<String, Map<String, StoredEntry>>();
        query(
                        "SELECT site, hash, body, imported FROM entries " + which,
                        row -> new Kept(
                                row.getString(1),
                                row.getString(2),
                                new StoredEntry(row.getString(3), row.getBoolean(4))),
                        values)
                .forEach(kept -> bySite.computeIfAbsent(kept.site, id -> new LinkedHashMap<>())
                        .put(kept.hash, kept.stored));
        return bySite;
    }

    /** A site's entries as they are stored, oldest first. */
    public List<StoredEntry> stored(String siteId) {
        return query(
                "SELECT body, imported FROM entries WHERE site = ? ORDER BY rowid",
                row -> new StoredEntry(row.getString(1), row.getBoolean(2)),
                siteId);
    }

    public byte[] bytes(Attachment attachment) {
        return intact(attachment).orElseThrow(() -> Problem.failed(
                        "The saved file " + attachment.name() + " is damaged or missing in " + file.path()
                                + "; check this laptop to see which site it belongs to, and repair that site.")
                .mendedBy(Remedy.Kind.CHECK_LAPTOP));
    }

    /** Every site that is damaged, or that lacks a file which it keeps. */
    public List<DamagedSite> damage() {
        SiteRows all = all();
        var damaged = new ArrayList<>(all.damaged());
        for (Site site : all.sound()) {
            site.history().entries().stream()
                    .flatMap(entry -> entry.event().attachments().stream())
                    .distinct()
                    .filter(kept -> intact(kept).isEmpty())
                    .findFirst()
                    .ifPresent(kept -> damaged.add(new DamagedSite(
                            remainsOf(site.id()), "the saved file " + kept.name() + " is missing or altered")));
        }
        return damaged;
    }

    public Optional<byte[]> intact(Attachment attachment) {
        return query(
                        "SELECT bytes FROM attachments WHERE sha256 = ?",
                        row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                        attachment.sha256())
                .stream()
                .filter(bytes -> Sha256.of(bytes).equals(attachment.sha256()))
                .findFirst();
    }

    /** Changes with every entry, whoever writes it. */
    public long stamp() {
        return query(
                        "SELECT coalesce(max(rowid), 0) * 1000003 + (SELECT total(entries) FROM sites) FROM entries",
                        row -> row.getLong(1))
                .get(0);
    }

    /** Keeps a file for an event to name. */
    @Override
    public Attachment keep(String name, byte[] bytes) {
        var attachment = new Attachment(name, Sha256.of(bytes));
        update(
                "INSERT INTO attachments (sha256, bytes) VALUES (?, ?) ON CONFLICT (sha256) DO UPDATE SET bytes = excluded.bytes WHERE bytes <> excluded.bytes",
                attachment.sha256(),
                bytes);
        return attachment;
    }

    public Site create(Event.Planned planned, Instant at, String by) {
        String id = UUID.randomUUID().toString();
        StoredEntry first = StoredEntry.of(id, List.of(), at, by, planned);
        add(id, planned.name(), List.of(first));
        return new Site(id, planned.name(), new History(List.of(first.read(id))));
    }

    /** Adds an event to a site that was read in this transaction. */
    public Site append(Site site, Event event, Instant at, String by) {
        StoredEntry next = StoredEntry.of(site.id(), site.history().heads(), at, by, event);
        add(site.id(), site.name(), List.of(next));
        var entries = new ArrayList<>(site.history().entries());
        entries.add(next.read(site.id()));
        return site.with(new History(entries));
    }

    /** Adds those of these entries that are new, and the site if it is new. Returns how many were new. */
    public int add(String siteId, String name, List<StoredEntry> entries) {
        update(
                "INSERT INTO sites (id, name, folded, entries) VALUES (?, ?, ?, 0) ON CONFLICT (id) DO NOTHING",
                siteId,
                name,
                fold(name));
        int added = 0;
        for (StoredEntry entry : entries) {
            added += update(
                    "INSERT OR IGNORE INTO entries (hash, site, body, imported) VALUES (?, ?, ?, ?)",
                    entry.hash(),
                    siteId,
                    entry.body(),
                    entry.imported());
        }
        if (added > 0) {
            update("UPDATE sites SET entries = entries + ? WHERE id = ?", added, siteId);
        }
        return added;
    }

    /** Changes the name under which a site is listed. */
    public void rename(String siteId, String name) {
        update("UPDATE sites SET name = ?, folded = ? WHERE id = ?", name, fold(name), siteId);
    }

    /** Removes a site's rows, for a repair. Its kept files stay. */
    public void remove(String siteId) {
        update("DELETE FROM entries WHERE site = ?", siteId);
        update("DELETE FROM sites WHERE id = ?", siteId);
    }

    /** The form in which two names are compared. */
    public static String fold(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private <T> List<T> query(String sql, Row<T> reader, Object... values) {
        try (PreparedStatement statement = prepare(sql, values);
                ResultSet rows = statement.executeQuery()) {
            var read = new ArrayList<T>();
            while (rows.next()) {
                read.add(reader.read(rows));
            }
            return read;
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    private int update(String sql, Object... values) {
        try (PreparedStatement statement = prepare(sql, values)) {
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw file.explain(e);
        }
    }

    private PreparedStatement prepare(String sql, Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
