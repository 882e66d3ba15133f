package ridgeline.site.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A site's entries in one order on which every workspace that holds them agrees. */
public final class History {
    private final List<Entry> entries;
    private final List<Entry> standing;
    private final Set<String> withdrawn = new HashSet<>();

    /** Orders these entries: each after its parents, and otherwise by time. */
    public History(Collection<Entry> unordered) {
        entries = order(unordered);
        for (Entry entry : entries) {
            if (entry.event() instanceof Event.Corrected correction) {
                withdrawn.add(correction.entry());
            }
        }
        standing = withdrawn.isEmpty()
                ? entries
                : entries.stream()
                        .filter(entry -> !withdrawn.contains(entry.hash()))
                        .toList();
    }

    private static List<Entry> order(Collection<Entry> unordered) {
        var ready = new PriorityQueue<>(Comparator.comparing(Entry::at).thenComparing(Entry::hash));
        var children = new HashMap<String, List<Entry>>();
        for (Entry entry : unordered) {
            if (entry.parents().isEmpty()) {
                ready.add(entry);
            }
            entry.parents().forEach(parent -> children.computeIfAbsent(parent, hash -> new ArrayList<>())
                    .add(entry));
        }
        int roots = ready.size();
        var ordered = new LinkedHashMap<String, Entry>();
        while (!ready.isEmpty()) {
            Entry next = ready.remove();
            ordered.put(next.hash(), next);
            for (Entry child : children.getOrDefault(next.hash(), List.of())) {
                if (ordered.keySet().containsAll(child.parents())) {
                    ready.add(child);
                }
            }
        }
        List<Entry> entries = List.copyOf(ordered.values());
        if (roots != 1 || entries.size() != unordered.size() || !(entries.get(0).event() instanceof Event.Planned)) {
            throw new IllegalArgumentException("an entry of its history is missing");
        }
        return entries;
    }

    /** Every entry, the withdrawn ones too. */
    public List<Entry> entries() {
        return entries;
    }

    public boolean isWithdrawn(Entry entry) {
        return withdrawn.contains(entry.hash());
    }

    /** The entries that count. */
    public List<Entry> standing() {
        return standing;
    }

    /** The standing events of one kind, oldest first. */
    public <E extends Event> List<E> all(Class<E> kind) {
        return standing().stream()
                .map(Entry::event)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** The notes that have not been withdrawn, oldest first. */
    public List<SiteNote> notes() {
        return standing.stream()
                .flatMap(entry -> entry.event() instanceof Event.Noted note
                        ? Stream.of(new SiteNote(entry.id(), entry.at(), entry.by(), note.text(), note.attachments()))
                        : Stream.empty())
                .toList();
    }

    /** The last standing entry whose event passes the test. */
    public Optional<Entry> last(Predicate<Event> test) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (test.test(entry.event()) && !isWithdrawn(entry)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /** The hashes of the entries that nothing follows: the next entry's parents. */
    public List<String> heads() {
        var heads = new LinkedHashSet<String>();
        for (Entry entry : entries) {
            entry.parents().forEach(heads::remove);
            heads.add(entry.hash());
        }
        return List.copyOf(heads);
    }

    /** The hashes of an entry and of all that its writer knew. */
    public Set<String> ancestry(Entry entry) {
        var known = new HashSet<>(Set.of(entry.hash()));
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (known.contains(entries.get(i).hash())) {
                known.addAll(entries.get(i).parents());
            }
        }
        return known;
    }

    /** Whether two workspaces wrote without knowing of each other, and nobody has accepted the result since. */
    public boolean diverged() {
        boolean unaccepted = false;
        for (Entry entry : entries) {
            unaccepted = !(entry.event() instanceof Event.Reconciled)
                    && (unaccepted || entry.parents().size() > 1);
        }
        return unaccepted || heads().size() > 1;
    }

    /** This history with one more event, which is not stored: for asking what would follow from it. */
    public History supposing(Event event) {
        return supposing(event, entries.get(entries.size() - 1).at(), false);
    }

    public History supposing(Event event, Instant at, boolean imported) {
        var longer = new ArrayList<>(entries);
        longer.add(new Entry("supposed-" + entries.size(), heads(), at, "", event, imported));
        return new History(longer);
    }
}
