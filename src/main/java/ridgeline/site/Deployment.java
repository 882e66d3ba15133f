package ridgeline.site;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.MakerDuty;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;

/** The ledger of the clients and vehicles around a site's radio, and of what was confirmed and logged about them. */
public final class Deployment {
    /** The site's own radio, where a device's name is asked for. */
    public static final String FIXED = "";

    private final Map<String, NetworkDevice> devices = new LinkedHashMap<>();
    private final Map<String, Event.ClientVerified> verifications = new HashMap<>();
    private final Map<String, Event.Decided> logged = new HashMap<>();
    private final Map<String, Entry> duties = new HashMap<>();

    Deployment() {}

    void take(Entry entry, Event event) {
        if (event instanceof Event.DeviceAdded added) {
            forget(added.device().name());
            devices.put(added.device().name(), added.device());
        } else if (event instanceof Event.DeviceRemoved removed) {
            forget(removed.device());
        } else if (event instanceof Event.ClientVerified verified && !(entry.imported() && verified.valid())) {
            verifications.put(verified.device(), verified);
        } else if (event instanceof Event.Decided decided && !entry.imported()) {
            logged.put(decided.device(), decided);
        } else if (event instanceof Event.DutiesConfirmed confirmed) {
            duties.put(confirmed.fccId(), entry);
        }
    }

    private void forget(String device) {
        devices.remove(device);
        verifications.remove(device);
    }

    public List<NetworkDevice> devices() {
        return List.copyOf(devices.values());
    }

    public Optional<NetworkDevice> device(String name) {
        return devices().stream()
                .filter(each -> each.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public Optional<Event.ClientVerified> verification(NetworkDevice client) {
        return Optional.ofNullable(verifications.get(client.name()));
    }

    /** Whether this is what a watch last logged for its device. */
    public boolean lastLogged(Event.Decided decided) {
        return decided.equals(logged.get(decided.device()));
    }

    /** The last confirmation of the maker's duties for this model of radio. */
    public Optional<Entry> dutiesConfirmed(Radio model) {
        return Optional.ofNullable(duties.get(model.fccId()));
    }

    public List<MakerDuty> confirmedDuties(Radio model) {
        return dutiesConfirmed(model)
                .map(entry -> ((Event.DutiesConfirmed) entry.event()).duties())
                .orElse(List.of());
    }
}
