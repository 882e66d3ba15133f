package ridgeline.workspace.operating;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Datum;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.gnss.TrackPoint;
import ridgeline.paws.Conversation;
import ridgeline.paws.Exchange;
import ridgeline.paws.Location;
import ridgeline.paws.Offer;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.Validity;
import ridgeline.site.DriveCheck;
import ridgeline.site.Permission;
import ridgeline.site.PositionCheck;
import ridgeline.site.Site;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.MakerDuty;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.terrain.FencePeak;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.planning.PlanForm;
import ridgeline.workspace.registering.DatabaseEvidence;

/** The clients and vehicles around a site's radio, and what else is recorded about its operation. */
public final class Devices {
    /** The height that stands for a portable device, whose own the rules do not ask for. */
    public static final double HANDHELD_AGL_M = 1.5;

    /** What the installer says of a device. Height and fence matter only to those that roam. */
    public record Description(
            String name,
            NetworkDevice.Kind kind,
            Radio radio,
            double eirpDbm,
            List<Integer> channels,
            double aglM,
            double uncertaintyM,
            @Nullable Fence fence,
            boolean airborne) {}

    private final Home home;
    private final Sites sites;
    private final TerrainStore terrainStore;
    private final DatabaseQueries queries;

    public Devices(Home home, Sites sites, TerrainStore terrainStore, DatabaseQueries queries) {
        this.home = home;
        this.sites = sites;
        this.terrainStore = terrainStore;
        this.queries = queries;
    }

    public static NetworkDevice get(Site site, String name) {
        return site.deployment()
                .device(name)
                .orElseThrow(() -> Problem.badInput(
                        "'" + site.name() + "' has no device '" + name + "'; list its devices, or add this one."));
    }

    /** Adds a device, or replaces the one of its name, whose channel lists then lapse. */
    public NetworkDevice add(Site site, Description given, Progress progress) {
        String typed = PlanForm.name(given.name);
        var radio = new Radio(
                given.radio.fccId().strip().toUpperCase(Locale.ROOT),
                given.radio.serial().strip());
        if (radio.fccId().isEmpty() || radio.serial().isEmpty()) {
            throw Problem.badInput("The database asks for a device's FCC ID and serial number; give both.");
        }
        if (!(given.aglM > 0 && given.uncertaintyM >= 0)) {
            throw Problem.badInput("The height must be above 0, and the uncertainty cannot be negative; correct them.");
        }
        Fence fence = given.kind == NetworkDevice.Kind.MODE1 ? null : given.fence;
        FencePeak peak =
                fence != null && given.kind == NetworkDevice.Kind.MOBILE ? peak(fence, given.aglM, progress) : null;
        var device = new NetworkDevice(
                site.deployment().device(typed).map(NetworkDevice::name).orElse(typed),
                given.kind,
                radio,
                given.eirpDbm,
                given.channels,
                given.aglM,
                given.uncertaintyM,
                fence,
                peak,
                given.airborne);
        Permission.prohibition(device).ifPresent(never -> {
            throw Problem.refused(never.toString());
        });
        if (fence != null
                && peak != null
                && fence.innerLine(Permission.FENCE_MARGIN_M).isEmpty()) {
            throw Problem.refused(
                    "No part of this fence is 1.9 km from its edge, so the device could never transmit; make it larger. [47 CFR 15.711(k)(8)]");
        }
        sites.record(site, new Event.DeviceAdded(device));
        return device;
    }

    /** The highest HAAT in a fence, after fetching its terrain where that is allowed. */
    public FencePeak peak(Fence fence, double aglM, Progress progress) {
        return terrainStore.covering(fence.bounds(), progress).highestHaat(fence, aglM, progress);
    }

    public Site remove(Site site, NetworkDevice device) {
        return sites.record(site, new Event.DeviceRemoved(device.name()));
    }

    /** Has the database verify a Mode I client's FCC ID and, if it will, its fixed radio's height (15.711(e)(1), (3)). */
    public Site verify(Site site, NetworkDevice client) {
        if (client.kind() != NetworkDevice.Kind.MODE1) {
            throw Problem.badInput("Only Mode I clients need verifying; '" + client.name()
                    + "' asks the database for itself when it is watched.");
        }
        Validity validity = queries.verifyClient(site, client.radio());
        Optional<Offer> offer = validity.valid() ? clientList(queries, site, client) : Optional.empty();
        RegistrationDetails host = offer.filter(list -> list.availability().schedule().stream()
                        .anyMatch(slot -> !slot.eirpDbm().isEmpty()))
                .flatMap(list -> site.particulars())
                .orElse(null);
        List<Exchange> exchanges = Stream.concat(
                        validity.exchanges().stream(), offer.stream().flatMap(list -> list.exchanges().stream()))
                .toList();
        return sites.record(site, (current, files) -> {
            if (!current.deployment().devices().contains(client)) {
                throw Problem.refused(
                        "'" + client.name() + "' was changed while the database was being asked; verify it again.");
            }
            return List.of(new Event.ClientVerified(
                    client.name(),
                    validity.valid(),
                    validity.reason(),
                    host,
                    DatabaseEvidence.keep(exchanges, files),
                    offer.map(Offer::availability).orElse(null)));
        });
    }

    /** A database gives a client a list only through a radio within 106 m HAAT. It need not offer such lists at all. */
    private static Optional<Offer> clientList(DatabaseQueries queries, Site site, NetworkDevice client) {
        try {
            return Optional.of(queries.clientChannels(site, client.radio()));
        } catch (PawsFailure unsupported) {
            return Optional.empty();
        }
    }

    /** Asks for a roaming device's channels: for its whole area, or for the place of a fix outside it. */
    void ask(Site site, NetworkDevice device, @Nullable TrackPoint fix) {
        String database = site.registration()
                .last()
                .orElseThrow(
                        () -> Problem.refused("Devices use the database that their site is registered with; register '"
                                + site.name() + "' first."))
                .database();
        Instant now = home.clock().instant();
        Fence fence = device.fence();
        boolean mobile = device.kind() == NetworkDevice.Kind.MOBILE;
        Location.Region area = fence != null && (mobile || fix == null || Permission.inside(fence, fix, 0))
                ? Location.Region.of(fence.boundary(), fence.holes(), device.uncertaintyM(), now)
                : null;
        TrackPoint here = area == null ? Objects.requireNonNull(fix) : null;
        Location location = here == null
                ? Objects.requireNonNull(area)
                : new Location.Point(Datum.toWgs84(here.nad83(), now), here.uncertaintyM(), here.uncertaintyM(), 0);
        try {
            Offer offer = mobile && area != null
                    ? queries.mobile(database, device.radio(), area, device.aglM(), device.eirpDbm())
                    : queries.mode2(database, device.radio(), location);
            answered(site, device, here, offer.availability(), offer.exchanges());
        } catch (PawsFailure failure) {
            // An answer that is out of time may have withdrawn channels, and can confirm none.
            if (failure.refused() || failure.saidOutOfTime().isPresent()) {
                answered(
                        site,
                        device,
                        here,
                        new Availability(database, now, List.of(), null, null, null, null, false),
                        List.of());
            }
            throw failure;
        }
    }

    private void answered(
            Site site, NetworkDevice device, @Nullable TrackPoint at, Availability answer, List<Exchange> exchanges) {
        sites.recordAtOnce(
                site,
                (current, files) -> current.deployment().devices().contains(device)
                        ? List.of(new Event.DeviceAnswered(
                                device.name(),
                                at == null ? null : at.nad83(),
                                answer,
                                DatabaseEvidence.keep(exchanges, files)))
                        : List.of());
    }

    /** Records that the database has withdrawn channels, or lowered them to a power, without being asked (15.711(i)). */
    public Site pushed(Site site, List<Integer> channels, @Nullable Double maxEirpDbm, String source) {
        if (channels.isEmpty()) {
            throw Problem.badInput("A pushed update must name at least one channel; list them.");
        }
        return sites.recordAtOnce(
                site, (current, files) -> List.of(new Event.Pushed(channels, maxEirpDbm, source.strip())));
    }

    /** Compares the coordinates that the radio has stored with the registered ones, and reopens the site if they were altered. */
    public Site checkStored(Site site, Position stored) {
        return site.registration()
                .placed()
                .flatMap(placed -> PositionCheck.ofStored(placed, stored))
                .map(altered -> sites.recordAtOnce(site, (current, files) -> List.of(altered)))
                .orElse(site);
    }

    public Site confirm(Site site, Set<MakerDuty> duties) {
        if (site.plan().radio().fccId().isEmpty()) {
            throw Problem.badInput(
                    "These duties are confirmed for one model of radio; add its FCC ID to the plan first.");
        }
        return sites.record(
                site,
                new Event.DutiesConfirmed(
                        site.plan().radio().fccId(), duties.stream().sorted().toList()));
    }

    public DriveCheck checkDrive(Site site, NetworkDevice device, List<TrackPoint> track) {
        if (device.kind() == NetworkDevice.Kind.MODE1) {
            throw Problem.badInput(
                    "A Mode I client has no position of its own; you can check a drive only for a mobile or Mode II device.");
        }
        Instant now = home.clock().instant();
        if (track.stream().anyMatch(point -> point.time().isAfter(now.plus(Conversation.CLOCK_SLACK)))) {
            throw Problem.badInput("The log has times later than now, "
                    + Words.time(now, home.clock().getZone())
                    + "; check this laptop's clock, and that the log came from this receiver.");
        }
        return DriveCheck.of(site, device, track, home.clock().getZone());
    }
}
