package ridgeline.workspace.registering;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.rules.Separation;
import ridgeline.signing.Credential;
import ridgeline.signing.Jws;
import ridgeline.site.Site;
import ridgeline.site.StepRefused;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.Keeper;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** The route with no database account: the radio registers itself, and the installer vouches for that. */
public final class SelfRegistration {
    public static final String STATEMENT =
            "The radio has these values. It found the coordinates itself, and I entered the rest. I have seen it report that it is registered with a white space database.";

    /** What is about to be signed. Doubts stop nothing. */
    public record Preview(Site site, RegistrationDetails particulars, List<String> doubts) {}

    private final Home home;
    private final Sites sites;
    private final Credentials credentials;
    private final Registry registry;
    private final RegistrationWarnings warnings;

    public SelfRegistration(
            Home home, Sites sites, Credentials credentials, Registry registry, RegistrationWarnings warnings) {
        this.home = home;
        this.sites = sites;
        this.credentials = credentials;
        this.registry = registry;
        this.warnings = warnings;
    }

    /** Refuses for everything but a wrong passphrase. */
    public Preview preview(String name, Progress progress) {
        Site site = sites.refreshed(name, progress);
        RegistrationDetails radio = site.registrationForm(home.clock()).particulars();
        registry.admit(site, Keeper.NOWHERE);
        credentials.requireOne();
        return new Preview(site, radio, warnings.about(site));
    }

    public Site sign(Preview preview, char[] passphrase, Progress progress) {
        Credential installer = credentials.unlock(passphrase);
        installer.requireCurrent(home.clock().instant());
        return sites.record(sites.refreshed(preview.site.name(), progress), (current, files) -> {
            RegistrationDetails radio = current.registrationForm(home.clock()).particulars();
            if (!radio.equals(preview.particulars)) {
                throw Problem.refused("'" + current.name()
                        + "' has changed since its fields were shown; start again, and read them before you sign.");
            }
            String signed = Jws.sign(
                    installer,
                    Json.write(Json.object()
                            .put("statement", STATEMENT)
                            .put("installer", installer.name())
                            .put("signedAt", home.clock().instant().toString())
                            .putPOJO("fields", radio.nineFields())));
            var done = new Event.Registered(
                    radio,
                    Event.Registered.RADIOS_OWN,
                    installer.name(),
                    List.of(files.keep("self-registration.jws", signed.getBytes(StandardCharsets.US_ASCII))),
                    true);
            return Stream.concat(Stream.of(done), registry.admit(current.supposing(done), files).stream())
                    .toList();
        });
    }

    /** Records the channels that the radio shows now, each at up to this power, in place of any earlier list. */
    public Site offered(String name, List<Integer> channels, double eirpDbm, String source, Progress progress) {
        if (source.isBlank()) {
            throw Problem.badInput(
                    "The source is empty; say where you read the channels, such as the radio's status page.");
        }
        if (!(eirpDbm <= Collections.max(Separation.POWERS_DBM) + 0.05)) {
            throw Problem.badInput("No database offers more than 42 dBm (16 W); check the power and its unit.");
        }
        return sites.record(sites.refreshed(name, progress), (site, files) -> {
            if (site.registration().current().isEmpty()) {
                StepRefused.ifAny(site, site.status(home.clock()).blockers());
            }
            if (!site.registration().byRadio()) {
                throw Problem.refused(
                                "'" + site.name()
                                        + "' was registered through a database account, so its channel list must come from the database; commence to request it.")
                        .mendedBy(Remedy.Kind.COMMENCE.of(site.name()));
            }
            return List.of(shown(site, channels, eirpDbm, source));
        });
    }

    /** Refuses, before anything is signed, where these channels would not let the site start. */
    public void requireEnough(Preview preview, List<Integer> channels, double eirpDbm) {
        Site registered = preview.site.supposing(
                new Event.Registered(preview.particulars, Event.Registered.RADIOS_OWN, "", List.of(), true));
        registered
                .supposing(shown(registered, channels, eirpDbm, ""))
                .status(home.clock())
                .channelRefusal()
                .ifPresent(why -> {
                    throw Problem.refused(why + " Nothing has been signed.")
                            .mendedBy(Remedy.Kind.CHANGE_PLAN.of(registered.name()));
                });
    }

    private Event.Answered shown(Site site, List<Integer> channels, double eirpDbm, String source) {
        Instant now = home.clock().instant();
        var open = new TreeMap<Integer, Double>();
        channels.forEach(channel -> open.put(channel, eirpDbm));
        // The rules' own deadlines end it sooner.
        var slot = new Availability.Slot(now, now.plus(Duration.ofDays(2)), open);
        return new Event.Answered(
                site.particulars().orElseThrow(),
                new Availability(
                        Event.Registered.RADIOS_OWN, now, List.of(slot), null, null, null, null, site.practice()),
                List.of(),
                source.strip());
    }
}
