package ridgeline.workspace;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.paws.Device;
import ridgeline.paws.Location;
import ridgeline.paws.Master;
import ridgeline.site.Event;
import ridgeline.site.Plan;
import ridgeline.site.Radio;
import ridgeline.site.Site;
import ridgeline.site.Status;

/** The fixed device through which a radio without Internet reaches the database (15.711(c)(2)(iv)). */
final class DatabaseGateways {
    private final Sites sites;
    private final Clock clock;

    DatabaseGateways(Workspace workspace) {
        sites = workspace.sites();
        clock = workspace.clock();
    }

    /** The gateway's own site, if it is in this workspace; one in use before one that is out of service. */
    Optional<Site> siteOf(Site site) {
        return Optional.ofNullable(site.plan().gateway()).flatMap(this::siteWith);
    }

    private Optional<Site> siteWith(Radio radio) {
        return sites.list().stream()
                .filter(other -> other.plan().radio().sameAs(radio))
                .min(Comparator.comparing(Site::retired));
    }

    void requireRegistered(Site site) {
        siteOf(site)
                .filter(gateway -> gateway.registration().current().isEmpty())
                .ifPresent(gateway -> {
                    throw Problem.refused("'" + site.name() + "' reaches the database through '" + gateway.name()
                            + "', which is not registered; register that site first. [47 CFR 15.711(c)(2)(iv)]");
                });
        requireInUse(site);
    }

    /** A radio cannot go on asking through a gateway that has been taken down, or that must cease. */
    void requireInUse(Site site) {
        siteOf(site).filter(this::down).ifPresent(gateway -> {
            throw Problem.refused(
                    "'" + site.name() + "' reaches the database through '" + gateway.name()
                            + "', which is out of service or must cease; bring that back, or name another gateway or none and register again. [47 CFR 15.711(c)(2)(iv)]");
        });
    }

    /** One that has yet to commence is not down, so that the two can be brought up together. */
    private boolean down(Site gateway) {
        Status status = gateway.status(clock);
        boolean began =
                gateway.history().entries().stream().anyMatch(entry -> entry.event() instanceof Event.Commenced);
        return gateway.retired() || status.cease() != null || (began && !status.inService());
    }

    /** Throws if following the gateways from this plan leads back to its own radio. */
    void requireNoLoop(Plan plan) {
        var passed = new ArrayList<>(List.of(plan.radio()));
        for (Radio next = plan.gateway();
                next != null;
                next = siteWith(next).map(site -> site.plan().gateway()).orElse(null)) {
            if (passed.stream().anyMatch(next::sameAs)) {
                throw Problem.badInput(
                        "A radio cannot reach the database through itself, or through one that goes through it; name another site's radio, or none.");
            }
            passed.add(next);
        }
    }

    @Nullable
    Master master(Site site) {
        Radio gateway = site.plan().gateway();
        return gateway == null
                ? null
                : new Master(
                        new Device(gateway, Device.Type.FIXED),
                        siteOf(site)
                                .flatMap(Site::measurement)
                                .map(Location.Point::of)
                                .orElse(null));
    }
}
