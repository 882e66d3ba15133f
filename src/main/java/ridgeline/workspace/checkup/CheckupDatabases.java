package ridgeline.workspace.checkup;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ridgeline.base.Problem;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.geo.Wgs84;
import ridgeline.paws.Conversation;
import ridgeline.paws.Location;
import ridgeline.paws.PawsFailure;
import ridgeline.paws.Query;
import ridgeline.workspace.Home;
import ridgeline.workspace.checkup.Checkup.Finding;
import ridgeline.workspace.checkup.Checkup.Level;
import ridgeline.workspace.checkup.Checkup.Topic;
import ridgeline.workspace.registering.Database;
import ridgeline.workspace.registering.Databases;

/** Greets each database with a PAWS init, and learns from the replies how far off this computer's clock is. */
final class CheckupDatabases {
    /** An init must name a device and a place. These are no real radio and no site, but the middle of the 48 states. */
    private static final Query NOBODY = Query.planning("", new Location.Point(new Wgs84(39.83, -98.58), 0, 0, 0), 10);

    private final Home home;
    private final Databases databases;
    private final Map<String, Duration> aheadOfUs = new LinkedHashMap<>();

    CheckupDatabases(Home home) {
        this.home = home;
        databases = new Databases(home);
    }

    List<Finding> greetAll() {
        List<Database> all = databases.list();
        if (all.isEmpty()) {
            return List.of(finding(
                            Level.WARNING,
                            "No database has been added; add one if you have an account. Without one, radios must register themselves.")
                    .mendedBy(Remedy.Kind.ADD_DATABASE));
        }
        return all.stream().map(this::check).toList();
    }

    Finding check(Database database) {
        String name = "The database '" + database.id() + "'";
        if (!database.designated()) {
            return finding(
                            Level.WARNING,
                            name
                                    + " is not marked as designated, so nothing is sent to it; if the FCC designated it, add it again and mark it as designated.")
                    .mendedBy(Remedy.Kind.ADD_DATABASE);
        }
        if (!home.network().allows(database.url().getHost())) {
            return finding(
                            Level.SKIPPED,
                            name + " was not tested, because Ridgeline is working offline; check again online.")
                    .mendedBy(Remedy.Kind.GO_ONLINE);
        }
        try {
            greet(database);
            return finding(Level.OK, name + " answers at " + database.url().getAuthority() + ".");
        } catch (PawsFailure failure) {
            return failure.refused()
                    ? finding(
                            Level.WARNING,
                            failure.getMessage() + " The test did not name a real radio, which some databases refuse.")
                    : Finding.fault(Topic.DATABASE, failure);
        } catch (Problem problem) {
            return Finding.fault(Topic.DATABASE, problem);
        }
    }

    private void greet(Database database) {
        Conversation conversation = databases.converse(database);
        try {
            conversation.greet(NOBODY);
        } finally {
            // A practice workspace's clock skips days, which its database's HTTP server knows nothing of.
            if (!home.practice()) {
                conversation
                        .serverTime()
                        .ifPresent(time -> aheadOfUs.put(
                                database.id(), Duration.between(home.clock().instant(), time)));
            }
        }
    }

    /** After {@link #greetAll}: the clock against that of the database that differs most. */
    Optional<Finding> clock() {
        return aheadOfUs.entrySet().stream()
                .max(Comparator.comparing(entry -> entry.getValue().abs()))
                .map(entry -> clockAgainst("the database '" + entry.getKey() + "'", entry.getValue()));
    }

    private Finding clockAgainst(String database, Duration ahead) {
        String says = "The clock says "
                + Words.time(home.clock().instant(), home.clock().getZone());
        return ahead.abs().compareTo(Conversation.CLOCK_SLACK) <= 0
                ? new Finding(Topic.CLOCK, Level.OK, says + ", which agrees with " + database + ".")
                : new Finding(
                        Topic.CLOCK,
                        Level.FAULT,
                        says + ", which is " + Words.span(ahead.abs())
                                + (ahead.isNegative() ? " ahead of " : " behind ") + database
                                + "; set the clock, because it times the four-day wait and each channel list.");
    }

    private static Finding finding(Level level, String message) {
        return new Finding(Topic.DATABASE, level, message);
    }
}
