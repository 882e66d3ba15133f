package ridgeline.ui.kit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ridgeline.workspace.Settings;

/** Whatever has been typed and not yet saved, kept in a file so that it survives closing the window. No secret comes here. */
public final class Drafts {
    private final Settings file;
    private final Map<String, String> typed = new HashMap<>();
    private final Map<String, String> unwritten = new HashMap<>();

    public Drafts(Settings file) {
        this.file = file;
        typed.putAll(file.all());
    }

    /** The mark keeps a field that was emptied apart from one that was never touched. */
    public synchronized Optional<String> get(String key) {
        return Optional.ofNullable(typed.get(key))
                .filter(text -> text.startsWith(":"))
                .map(text -> text.substring(1));
    }

    /** Whether anything is typed below this key. */
    public synchronized boolean any(String key) {
        return typed.keySet().stream()
                .anyMatch(each -> each.startsWith(key + "/") && get(each).isPresent());
    }

    public synchronized void put(String key, String text) {
        change(key, ":" + text);
    }

    /** Forgets this key, and every one below it. */
    public synchronized void forget(String key) {
        List.copyOf(typed.keySet()).stream()
                .filter(each -> each.equals(key) || each.startsWith(key + "/"))
                .forEach(each -> change(each, ""));
    }

    private void change(String key, String stored) {
        if (!stored.equals(typed.getOrDefault(key, ""))) {
            typed.put(key, stored);
            unwritten.put(key, stored);
        }
    }

    public synchronized void write() {
        if (!unwritten.isEmpty()) {
            file.set(unwritten);
            unwritten.clear();
        }
    }
}
