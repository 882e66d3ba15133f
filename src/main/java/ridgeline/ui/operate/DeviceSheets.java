package ridgeline.ui.operate;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.live;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.text;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.gnss.Receiver;
import ridgeline.gnss.Track;
import ridgeline.paperwork.DriveReport;
import ridgeline.practice.PracticeReceiver;
import ridgeline.rules.Channels;
import ridgeline.site.Deployment;
import ridgeline.site.Permission;
import ridgeline.site.Site;
import ridgeline.site.Verdict;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.ui.kit.Choice;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.measure.PortField;
import ridgeline.ui.papers.PdfSheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.operating.Devices;

/** The dialogs of the Operate page. */
final class DeviceSheets {
    private static final double PRACTICE_SPEED_MPS = 25;

    private final Shell shell;
    private final Site site;
    private final Devices devices;

    DeviceSheets(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
        devices = shell.useCases().devices();
    }

    /** Adds a device, with the fence that has just been drawn, if one has. */
    void add(@Nullable Fence drawn) {
        Sheet sheet = shell.sheets()
                .open("Add a client or vehicle", "device/" + site.id())
                .wide(620);
        Form form = sheet.form();
        Choice<NetworkDevice.Kind> kind =
                form.choice("device-kind", "Kind", List.of(NetworkDevice.Kind.values()), NetworkDevice.Kind::title);
        Field name = form.text("device-name", "Name", "");
        Field fccId = form.text("device-fcc-id", "FCC ID", shell.practice() ? "2ZZZZ-C100" : "");
        Field serial = form.text("device-serial", "Serial number", shell.practice() ? "C-1001" : "");
        Field eirp = form.text("device-eirp", "Maximum EIRP", "40 mW");
        Field channels = form.text("device-channels", "Channels", "").hint("Any");
        Field height = form.text(
                "device-agl", "A vehicle's antenna above ground", shell.units().feet() ? "10 ft" : "3 m");
        Field uncertainty = form.text(
                "device-uncertainty", "Location uncertainty", shell.units().sentence("50 m"));
        CheckBox airborne = form.check("airborne", "It is on an aircraft or a drone", false);
        var fence = new SimpleObjectProperty<@Nullable Fence>(drawn);
        Node roaming = new VBox(
                8,
                shares(height, uncertainty),
                live(
                        fence.map(chosen -> "Its fence has "
                                        + Words.count(chosen.boundary().size(), "corner") + ".")
                                .orElse(
                                        "A mobile device needs a fence. For a Mode II device it is the area to load ahead, if any.")),
                row(
                        button("draw-fence", "Draw it on the map", () -> draw(sheet)),
                        button("fence-file", "From GeoJSON or KML…", sheet.guarded(() -> shell.chooser()
                                .open("Choose the fence")
                                .map(Fence::read)
                                .ifPresent(fence::set)))),
                airborne);
        sheet.add(
                        shares(kind, name),
                        shares(fccId, serial),
                        shares(eirp, channels),
                        shownWhen(kind.words().map(words -> kind.value() != NetworkDevice.Kind.MODE1), roaming))
                .confirm("Add", () -> {
                    var described = new Devices.Description(
                            name.required(),
                            kind.value(),
                            new Radio(fccId.required(), serial.required()),
                            eirp.read(shell::powerDbm),
                            channels.read(Channels::parse),
                            height.read(shell::lengthM),
                            uncertainty.read(shell::lengthM),
                            fence.get(),
                            airborne.isSelected());
                    sheet.finish(
                            "Adding the device",
                            progress -> devices.add(site, described, progress),
                            added -> Optional.ofNullable(added.fence())
                                    .ifPresent(area -> shell.map().fit(area.bounds())));
                });
    }

    private void draw(Sheet sheet) {
        sheet.putAside();
        shell.map().content().onFenceDrawn().set(this::add);
        shell.map().content().mode().set(MapContent.Mode.DRAW_FENCE);
    }

    void watch(Watching watching, @Nullable NetworkDevice device) {
        if (device != null && device.kind() == NetworkDevice.Kind.MODE1) {
            watching.start(site, device.name(), null);
            return;
        }
        String name = device == null ? Deployment.FIXED : device.name();
        Sheet sheet = shell.sheets().open("Watch " + (device == null ? site.name() : name));
        var port = new PortField(
                shell,
                new Form(shell.session().drafts(), "watch/" + site.id() + "/" + name),
                device == null ? site.plan().radio() : device.radio());
        sheet.add(
                        text(
                                device == null
                                        ? "With the radio's receiver attached, its position is checked too (47 CFR 15.711(c)(1)). Leave the port empty to watch without it."
                                        : "Its position is read from its receiver, and must be checked every 60 seconds."),
                        port)
                .confirm("Start watching", () -> {
                    watching.start(
                            site, name, device == null && port.isEmpty() ? null : port.read(() -> simulated(device)));
                    sheet.close();
                });
    }

    /** The practice radio stands still; a practice vehicle drives east from the middle of its fence, at five times its speed. */
    private Receiver simulated(@Nullable NetworkDevice device) {
        Clock clock = shell.workspace().clock();
        if (device == null) {
            return PracticeReceiver.at(site.position(), clock, Duration.ofMillis(60));
        }
        Position from = Optional.ofNullable(device.fence())
                .map(Fence::bounds)
                .map(box -> new Position((box.south() + box.north()) / 2, (box.west() + box.east()) / 2))
                .orElse(site.position());
        return PracticeReceiver.driving(from, 90, PRACTICE_SPEED_MPS, clock, Duration.ofMillis(200));
    }

    void verify(NetworkDevice client) {
        Clock clock = shell.workspace().clock();
        shell.run(
                "Verifying " + client.name(),
                progress -> new Permission(devices.verify(site, client), client, clock.getZone())
                        .offerTo(client, clock.instant()),
                offer -> shell.sheets()
                        .tell(
                                "What " + client.name() + " may be given",
                                offer instanceof Verdict.MayTransmit ? Tone.GOOD : Tone.BAD,
                                List.of(offer)));
    }

    void checkDrive(NetworkDevice device) {
        Clock clock = shell.workspace().clock();
        shell.chooser()
                .open("Choose the drive's NMEA log")
                .ifPresent(log -> shell.run(
                        "Checking the drive",
                        progress -> DriveReport.of(
                                site, devices.checkDrive(site, device, Track.ofLog(log, clock)), clock.getZone()),
                        printed -> PdfSheet.open(
                                shell,
                                "Drive of " + device.name(),
                                Chooser.fileName(device.name(), "drive.pdf"),
                                printed)));
    }

    void pushed() {
        Sheet sheet = shell.sheets().open("The database withdrew a channel or lowered its power");
        Field channels = sheet.form().text("pushed-channels", "Channels", "");
        Field eirp =
                sheet.form().text("pushed-eirp", "Their new maximum EIRP", "").hint("Withdrawn");
        Field source = sheet.form().text("pushed-source", "How it came", "");
        sheet.add(
                        text("It applies at once, and extends no deadline (47 CFR 15.711(i))."),
                        shares(channels, eirp),
                        source)
                .confirm("Record", () -> {
                    List<Integer> which = channels.read(Channels::parse);
                    Double dbm = eirp.readOptional(shell::powerDbm);
                    String how = source.text();
                    sheet.finish("Recording", progress -> devices.pushed(site, which, dbm, how), recorded -> {});
                });
    }

    void stored() {
        Sheet sheet = shell.sheets().open("Check the radio's stored coordinates");
        Field stored = sheet.form()
                .text("stored-position", "As the radio shows them", "")
                .hint("Latitude, longitude");
        sheet.add(
                        text(
                                "If they are more than 50 m from the registered ones, the site must be measured and registered again (47 CFR 15.711(c)(1))."),
                        stored)
                .confirm("Compare", () -> {
                    Position position = stored.read(Coordinates::parse);
                    sheet.finish("Comparing", progress -> devices.checkStored(site, position), after -> shell.session()
                            .news()
                            .set(
                                    after.registration().running().isPresent()
                                            ? "The stored coordinates agree with the registration."
                                            : "The site is not in service: see its steps."));
                });
    }
}
