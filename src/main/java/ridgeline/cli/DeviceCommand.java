package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.AtomicFile;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Fence;
import ridgeline.geo.Units;
import ridgeline.gnss.Track;
import ridgeline.paperwork.DriveReport;
import ridgeline.rules.Channels;
import ridgeline.site.DriveCheck;
import ridgeline.site.Permission;
import ridgeline.site.Site;
import ridgeline.site.Verdict;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.terrain.FencePeak;
import ridgeline.workspace.operating.Devices;

@Command(
        description =
                "The Mode I clients, Mode II devices and vehicles around a site. Watch one with 'site watch --device'.",
        subcommands = {
            DeviceCommand.Add.class,
            DeviceCommand.Listing.class,
            DeviceCommand.Verify.class,
            DeviceCommand.Drive.class,
            DeviceCommand.Remove.class
        })
final class DeviceCommand extends Group {
    static ObjectNode json(Verdict verdict) {
        ObjectNode json = Json.object()
                .put("mayTransmit", verdict instanceof Verdict.MayTransmit)
                .put("rule", verdict.rule())
                .put("message", verdict.toString());
        ArrayNode channels = json.putArray("channels");
        if (!(verdict instanceof Verdict.MayTransmit may)) {
            return json.putNull("until");
        }
        may.eirpDbm()
                .forEach((channel, dbm) ->
                        channels.addObject().put("channel", channel).put("eirpDbm", dbm));
        return json.putPOJO("until", may.until());
    }

    static String describe(FencePeak peak) {
        return "The fence's highest HAAT is " + Words.fixed(peak.haat().decidingM(), 1) + " m, at " + peak.position()
                + " (" + peak.haat().source() + ").";
    }

    /** A command about one device of a site. */
    abstract static class OfDevice extends SiteAction {
        @Parameters(index = "1", paramLabel = "DEVICE", description = "The device's name.")
        String device;
    }

    @Command(
            name = "add",
            description = "Add a device to a site, or replace the one with this name.",
            sortOptions = false)
    static final class Add extends OfDevice {
        @Option(names = "--kind", required = true, paramLabel = "mode1|mode2|mobile", description = "What it is.")
        NetworkDevice.Kind kind;

        @Option(names = "--fcc-id", required = true, paramLabel = "ID", description = "Its FCC ID.")
        String fccId;

        @Option(names = "--serial", required = true, paramLabel = "S", description = "Its serial number.")
        String serial;

        @Option(names = "--eirp", required = true, paramLabel = "P", description = "Its maximum EIRP in any direction.")
        String eirp;

        @Option(names = "--channels", paramLabel = "LIST", description = "The channels that it uses (default: any).")
        String channels = "";

        @Option(names = "--agl", paramLabel = "H", description = "A mobile device's antenna height above ground.")
        @Nullable
        String agl;

        @Option(
                names = "--uncertainty",
                paramLabel = "M",
                description = "Its certified location uncertainty (default: 50).")
        String uncertainty = "50";

        @Option(
                names = "--fence",
                paramLabel = "FILE",
                description =
                        "A mobile device's geo-fence, or the area that a Mode II device loads ahead: GeoJSON, KML or KMZ.")
        @Nullable
        Path fence;

        @Option(
                names = "--airborne",
                description = "It is on an aircraft or a drone, which the rules forbid for a mobile device.")
        boolean airborne;

        @Override
        void run() {
            if (kind == NetworkDevice.Kind.MOBILE && agl == null) {
                throw Problem.badInput(
                        "The database needs a mobile device's antenna height (15.711(k)(4)); give --agl.");
            }
            NetworkDevice added = useCases()
                    .devices()
                    .add(
                            site(),
                            new Devices.Description(
                                    device,
                                    kind,
                                    new Radio(fccId, serial),
                                    Units.powerDbm(eirp),
                                    Channels.parse(channels),
                                    agl == null ? Devices.HANDHELD_AGL_M : Units.lengthM(agl),
                                    Units.lengthM(uncertainty),
                                    fence == null ? null : Fence.read(fence),
                                    airborne),
                            progress());
            printJson(added);
            say("Added the " + kind.title() + " '" + added.name() + "'.");
            Optional.ofNullable(added.peak()).map(DeviceCommand::describe).ifPresent(this::say);
            added.caution().ifPresent(this::warn);
        }
    }

    @Command(name = "list", description = "List a site's devices.")
    static final class Listing extends SiteAction {
        @Override
        void run() {
            List<NetworkDevice> devices = site().deployment().devices();
            printJson(Map.of("devices", devices));
            devices.forEach(each -> say(each.name() + ": " + each.kind().title() + ", FCC ID "
                    + each.radio().fccId() + ", " + Words.number(each.eirpDbm()) + " dBm"));
            if (devices.isEmpty()) {
                say("'" + name + "' has no devices; add one with 'ridgeline device add'.");
            }
        }
    }

    @Command(
            name = "verify",
            description = "Have the database verify a Mode I client, and show the channels that it may be given.")
    static final class Verify extends OfDevice {
        @Override
        void run() {
            Site site = site();
            NetworkDevice client = Devices.get(site, device);
            Verdict offer = new Permission(
                            useCases().devices().verify(site, client),
                            client,
                            workspace().clock().getZone())
                    .offerTo(client, workspace().clock().instant());
            printJson(json(offer));
            if (offer instanceof Verdict.MustCease) {
                throw Problem.refused(offer.toString());
            }
            say("The FCC ID is valid. " + offer
                    + " It must hear from its fixed radio every 60 seconds (15.711(e)(4)).");
        }
    }

    @Command(name = "drive", description = "Check a recorded drive. Exit 3 if the device had to cease on any stretch.")
    static final class Drive extends OfDevice {
        @Option(names = "--log", required = true, paramLabel = "FILE", description = "The drive's NMEA log.")
        Path log;

        @Option(names = "--out", paramLabel = "FILE.pdf", description = "Also write the report.")
        @Nullable
        Path out;

        @Override
        void run() {
            Site site = site();
            NetworkDevice driven = Devices.get(site, device);
            ZoneId zone = workspace().clock().getZone();
            DriveCheck check = useCases()
                    .devices()
                    .checkDrive(site, driven, Track.ofLog(log, workspace().clock()));
            if (out != null) {
                AtomicFile.write(out, DriveReport.of(site, check, zone).pdf());
            }
            printJson(check);
            check.stretches()
                    .forEach(stretch -> say(Words.time(stretch.from(), zone) + ", for "
                            + Words.span(Duration.between(stretch.from(), stretch.to())) + ": " + stretch.verdict()));
            if (!check.permittedThroughout()) {
                throw Problem.refused("'" + driven.name() + "' had to cease on part of this drive; check that it did.");
            }
        }
    }

    @Command(name = "remove", description = "Remove a device. Its history stays.")
    static final class Remove extends OfDevice {
        @Override
        void run() {
            Site site = site();
            report(useCases().devices().remove(site, Devices.get(site, device)));
        }
    }
}
