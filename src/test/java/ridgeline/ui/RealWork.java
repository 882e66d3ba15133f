package ridgeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ridgeline.base.Network;
import ridgeline.geo.Position;
import ridgeline.gnss.NmeaWriter;
import ridgeline.practice.PracticeDatabase;
import ridgeline.signing.Certificates;
import ridgeline.testing.Installer;
import ridgeline.testing.PseudoTerminal;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** A first real installation in the window, on the Utah terrain and the 2013 stations, with all that goes wrong at a mast. */
final class RealWork {
    private static final Position SITE = new Position(39.4195, -111.7287);

    private final Installer installer;
    private final Path folder;
    private final TestClock clock;
    private final Consumer<String> look;

    RealWork(Installer installer, Path folder, TestClock clock, Consumer<String> look) {
        this.installer = installer;
        this.folder = folder;
        this.clock = clock;
        this.look = look;
    }

    /** The workspace is {@code folder}/home. */
    void run() throws IOException {
        try (PracticeDatabase database = PracticeDatabase.start(
                new Workspace(new Home(folder.resolve("home"), clock, new Network(true), null)), 0)) {
            setUp(database);
            planWithoutTerrain();
            notifyByMail();
            measureThroughAnUnplug();
            registerWithoutANetworkAndThenRefused(database);
            commenceAndPrint();
        }
    }

    private void commenceAndPrint() {
        installer.click("next").sees("not-cleared", "Not cleared");
        clock.advance(Duration.ofDays(4));
        installer.click("commence").sees("site-summary", "in service");
        look.accept("commence");
        installer.click("record").type("passphrase", "wrong").click("sheet-ok").sees("sheet-outcome", "passphrase");
        installer
                .type("passphrase", "correct horse")
                .click("sheet-ok")
                .picking(folder.resolve("record.pdf"))
                .click("sheet-ok")
                .sees("news", "record.pdf");
    }

    /** A low site, with no database and no station data. */
    void byRadio() {
        introduce();
        installer
                .click("sheet-close")
                .picking(Shared.data("terrain/srtm3/N39W112.hgt"), Shared.data("terrain/srtm3/N39W113.hgt"))
                .menu("Import files");
        var low = new Position(39.36, -111.59);
        installer
                .click("new-site")
                .type("name", "Farm")
                .type("position", low)
                .type("channels", 21)
                .type("fcc-id", "2AB12-WS100")
                .type("serial", "SN-1")
                .sees("outlook", "No notice")
                .click("save");
        try (var port = PseudoTerminal.still(low, clock)) {
            installer.type("port", port.path()).click("measure").sees("why", "Measured to within");
        }
        installer.click("next").click("by-radio").type("passphrase", "correct horse");
        look.accept("by-radio");
        installer.click("sheet-ok").type("offered-channels", "21-23").type("offered-eirp", "36 dBm");
        look.accept("offered");
        installer
                .click("sheet-ok")
                .click("commence")
                .sees("site-summary", "in service")
                .click("record")
                .type("passphrase", "correct horse")
                .click("sheet-ok")
                .picking(folder.resolve("record.pdf"))
                .click("sheet-ok")
                .sees("news", "record.pdf");
    }

    private void introduce() {
        installer
                .click("start-real")
                .type("installer-name", "Ana Ruiz")
                .type("installer-company", "Ridge Wireless")
                .type("installer-address", "1 Main St, Ephraim, UT 84627")
                .type("installer-email", "ana@example.com")
                .type("installer-phone", "435-555-0100");
        installer
                .click("use-feet")
                .sees("", "Above 820 ft HAAT")
                .click("use-feet")
                .sees("", "Above 250 m HAAT");
        look.accept("setup");
        installer
                .click("sheet-ok")
                .click("new-credential")
                .type("new-passphrase", "correct horse")
                .type("repeat-passphrase", "correct house")
                .click("sheet-ok")
                .sees("repeat-passphrase-error", "differ");
        installer.type("repeat-passphrase", "correct horse").click("sheet-ok").sees("", "Valid until");
        look.accept("credential");
    }

    private void setUp(PracticeDatabase database) throws IOException {
        introduce();
        installer
                .click("sheet-ok")
                .click("download-stations")
                .sees("sheet-outcome", "offline")
                .click("sheet-close");
        installer
                .picking(Shared.data("stations/tvq-us-2013.txt"), Shared.data("stations/contours-us-2013.zip"))
                .click("import-stations")
                .sees("station-status", "Data of 2013");
        look.accept("stations");
        Path authority = Files.writeString(folder.resolve("ca.pem"), Certificates.pem(List.of(database.authority())));
        installer
                .click("sheet-ok")
                .click("add-database")
                .type("database-id", "db")
                .type("database-url", database.uri())
                .picking(authority)
                .click("database-ca-browse")
                .click("designated");
        look.accept("database");
        installer.click("sheet-ok").click("sheet-ok");
    }

    private void planWithoutTerrain() {
        installer
                .click("new-site")
                .type("name", "Nephi ridge")
                .type("position", "39.4195, 111.7287")
                .type("eirp", "32")
                .sees("position-error", "minus sign");
        installer.type("position", SITE).type("channels", 3).sees("outlook", "N39W112");
        look.accept("no-terrain");
        installer
                .picking(Shared.data("terrain/srtm3/N39W112.hgt"), Shared.data("terrain/srtm3/N39W113.hgt"))
                .menu("Import files")
                .sees("outlook", "HAAT 287.5 m");
        installer.type("fcc-id", "2AB12-WS100").type("serial", "SN-1");
        look.accept("plan");
        installer.click("save").sees("site-summary", "needs the database check");
    }

    private void notifyByMail() {
        var server = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
        server.start();
        try {
            installer
                    .click("consult")
                    .click("sheet-ok")
                    .sees("", "authorizes nothing")
                    .click("sheet-close")
                    .sees("why", "You must send notice");
            look.accept("notify");
            installer
                    .click("edit-contact")
                    .type("card-person", "José Peña")
                    .type("card-email", "jose@station.example")
                    .click("sheet-ok");
            installer
                    .click("write-notices")
                    .click("email")
                    .type("mail-host", "127.0.0.1")
                    .type("mail-port", server.getSmtp().getPort())
                    .click("save-mail")
                    .sees("sheet-outcome", "Saved")
                    .click("sheet-close");
            installer.click("email").sees("", "jose@station.example");
            look.accept("mail");
            installer.click("sheet-ok").sees("news", "accepted 1 notice");
            assertThat(server.getReceivedMessages()).hasSize(1);
            installer.sees("countdown", "4 d 00:00:00");
        } finally {
            server.stop();
        }
    }

    private void measureThroughAnUnplug() {
        try (var port = new PseudoTerminal()) {
            port.send(IntStream.range(0, 12)
                    .mapToObj(second -> NmeaWriter.epoch(clock.instant().plusSeconds(second), SITE, SITE))
                    .collect(Collectors.joining()));
            installer.click("next").type("port", port.path()).click("measure").sees("measuring", "GPS fix: autonomous");
            port.unplug();
            installer.sees("measuring", "unplugged");
            look.accept("unplugged");
            clock.advance(Duration.ofSeconds(20));
            port.plugIn();
            port.play(second -> SITE, clock);
            installer.sees("why", "Measured to within");
            look.accept("measure");
        }
    }

    private void registerWithoutANetworkAndThenRefused(PracticeDatabase database) {
        database.goSilent();
        installer.click("next");
        sign().sees("sheet-title", "waiting in the outbox")
                .click("sheet-close")
                .sees("site-summary", "registration in the outbox");
        look.accept("outbox");
        database.resume();
        database.refuseRegistrations();
        installer.click("send-now").sees("sheet-title", "Not registered");
        look.accept("refused");
        installer.click("sheet-close").sees("site-summary", "needs registering");
        database.resume();
        database.goSilent();
        sign().sees("sheet-title", "waiting in the outbox").click("sheet-close");
        database.resume();
        clock.advance(Duration.ofMinutes(1));
        installer.sees("news", "Sent from the outbox").sees("why", "Registered with");
        look.accept("register");
    }

    private Installer sign() {
        return installer.click("sign").type("passphrase", "correct horse").click("sheet-ok");
    }
}
