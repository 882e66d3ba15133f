package ridgeline.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import ridgeline.base.Network;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.practice.InventedStations;
import ridgeline.practice.Landscape;
import ridgeline.workspace.Home;
import ridgeline.workspace.Workspace;

/** A real workspace with the practice landscape and stations in it, for tests that need no other input. */
public final class PracticeGround {
    private static Path files;

    public final TestClock clock;
    public final Path home;
    public final Cli cli;

    public PracticeGround(Path home) {
        this(home, new TestClock());
    }

    public PracticeGround(Path home, TestClock clock) {
        this.home = home;
        this.clock = clock;
        cli = new Cli(home, clock);
        Workspace workspace = workspace();
        workspace.terrain().add(List.of(tile()), Progress.NONE);
        workspace
                .stations()
                .importFiles(
                        InventedStations.write(home.resolveSibling(home.getFileName() + "-fcc"), LocalDate.now(clock)),
                        Progress.NONE);
    }

    private static synchronized Path tile() {
        if (files == null) {
            files = Landscape.write(Path.of("target", "test-landscape"));
        }
        return files;
    }

    public Workspace workspace() {
        return new Workspace(new Home(home, clock, new Network(true), null));
    }

    /** Adds a site with every field filled in. Further flags come on top. */
    public Cli.Result add(String name, Position position, Object... more) {
        return cli.ok(Stream.concat(
                        Stream.of(
                                "site",
                                "add",
                                name,
                                "--at",
                                position,
                                "--agl",
                                30,
                                "--eirp",
                                36,
                                "--channels",
                                "21,22",
                                "--fcc-id",
                                "2AB12-WS100",
                                "--serial",
                                "SN-" + Math.abs(name.hashCode() % 1000),
                                "--owner",
                                "Ridge Wireless",
                                "--contact-name",
                                "Ana Ruiz",
                                "--contact-address",
                                "1 Main St, Cody, WY 82414",
                                "--contact-email",
                                "ana@example.com",
                                "--contact-phone",
                                "307-555-0100"),
                        Arrays.stream(more))
                .toArray());
    }

    public void measure(String name, Position position) {
        try (var port = PseudoTerminal.still(position, clock)) {
            cli.ok("site", "measure", name, "--port", port.path(), "--epochs", 30);
        }
    }

    public JsonNode show(String name) {
        return cli.ok("site", "show", name, "--json").json();
    }

    public List<String> blockers(String name) {
        return show(name).path("blockers").findValuesAsText("code");
    }
}
