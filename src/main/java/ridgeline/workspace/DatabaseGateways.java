package ridgeline.workspace;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.paws.Device;
import ridgeline.paws.Location;
import ridgeline.paws.Master;
import ridgeline.site.Radio;
import ridgeline.site.Site;

/** The fixed device through which a radio without Internet reaches the database (15.711(c)(2)(iv)). */
final class DatabaseGateways {
    private final Sites sites;

    DatabaseGateways(Sites sites) {
        this.sites = sites;
    }

    /** The gateway's own site, if it is in this workspace; one in use before one that is out of service. */
    Optional<Site> siteOf(Site site) {
        Radio gateway = site.plan().gateway();
        return gateway == null
                ? Optional.empty()
                : sites.list().stream()
                        .filter(other -> other.plan().radio().sameAs(gateway))
                        .min(Comparator.comparing(Site::retired));
    }

    void requireRegistered(Site site) {
        siteOf(site)
                .filter(gateway -> gateway.registration().current().isEmpty())
                .ifPresent(gateway -> {
                    throw Problem.refused("'" + site.name() + "' reaches the database through '" + gateway.name()
                            + "', which is not registered; register that site first. [47 CFR 15.711(c)(2)(iv)]");
                });
    }

    /** A radio on the air cannot go on asking through a gateway that has been taken down. */
    void requireInUse(Site site) {
        if (siteOf(site).filter(Site::retired).isPresent()) {
            throw Problem.refused(
                    "'" + site.name()
                            + "' reaches the database through a site that is out of service; name another gateway, or none, and register again. [47 CFR 15.711(c)(2)(iv)]");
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
