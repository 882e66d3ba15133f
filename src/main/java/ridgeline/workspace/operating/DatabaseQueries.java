package ridgeline.workspace.operating;

import ridgeline.base.Network;
import ridgeline.base.Problem;
import ridgeline.paws.Conversation;
import ridgeline.paws.Device;
import ridgeline.paws.Location;
import ridgeline.paws.Master;
import ridgeline.paws.Offer;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.Query;
import ridgeline.paws.Validity;
import ridgeline.site.Site;
import ridgeline.site.history.Radio;
import ridgeline.workspace.Home;
import ridgeline.workspace.registering.Commencing;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Databases;

/**
 * Questions about devices other than a site's own radio (15.711(d), (e), (k)). Nothing is recorded, and a database that
 * gives no usable answer is a {@link PawsFailure}.
 */
public final class DatabaseQueries {
    private final Home home;
    private final Commencing commencing;
    private final Databases databases;

    public DatabaseQueries(Home home, Commencing commencing, Databases databases) {
        this.home = home;
        this.commencing = commencing;
        this.databases = databases;
    }

    /** Asks the database of a registered site whether a Mode I client's FCC ID is valid (15.711(e)(1)). */
    public Validity verifyClient(Site master, Radio client) {
        return through(master).verify(client, asMaster(master));
    }

    /** The channels that a registered site may give a Mode I client (15.711(e)(3)). */
    public Offer clientChannels(Site master, Radio client) {
        return through(master).channels(Query.mode1(client, asMaster(master)));
    }

    /** As {@link #verifyClient(Site, Radio)}, through a Mode II device, whose own list the client then gets (15.711(e)(2)). */
    public Validity verifyClient(String databaseId, Radio mode2, Location.Point at, Radio client) {
        return with(databaseId).verify(client, new Master(new Device(mode2, Device.Type.MODE_2), at));
    }

    /** A Mode II device's channels at a point, or throughout a region that is loaded ahead (15.711(d)). */
    public Offer mode2(String databaseId, Radio radio, Location location) {
        return with(databaseId).channels(Query.mode2(radio, location));
    }

    /** A mobile device's channels throughout its fence (15.711(k)(5)). */
    public Offer mobile(String databaseId, Radio radio, Location.Region fence, double aglM, double greatestEirpDbm) {
        return with(databaseId).channels(Query.mobile(radio, fence, aglM, greatestEirpDbm));
    }

    private Conversation with(String databaseId) {
        Database database = databases.designated(databaseId);
        if (home.practice() && !Network.isLoopback(database.url().getHost())) {
            throw Problem.refused(
                    "This is the practice world, and practice data cannot be sent to a real database; use the practice database.");
        }
        return databases.converse(database);
    }

    private Conversation through(Site master) {
        return databases.converse(commencing.holding(master, commencing.registered(master)));
    }

    private static Master asMaster(Site site) {
        return new Master(
                new Device(site.plan().radio(), Device.Type.FIXED),
                Location.Point.of(site.measurement().orElseThrow()));
    }
}
