package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.geo.Geodesy;
import ridgeline.paperwork.RecordCheck;
import ridgeline.practice.Landscape;
import ridgeline.testing.NoticeGround;

/** Work on a base and its customers together. */
class NetworkWorkTest extends ScriptedDatabaseCase {
    @BeforeEach
    void aBaseOnTheAirWithTwoCustomers() {
        cli.ok("site", "register", "valley", "--database", "db");
        cli.ok("site", "commence", "valley");
        world.ground.add("Farm", Geodesy.destination(Landscape.VALLEY, 90, 1500), "--via", "valley");
        world.ground.add("farm!", Geodesy.destination(Landscape.VALLEY, 0, 1500), "--via", "valley");
        cli.ok("site", "change", "farm!", "--channels", "22,23");
    }

    @Test
    void aNewChannelNamesTheCustomersThatItStrandsAndCanTakeThemAlong() {
        assertThat(cli.ok("site", "change", "valley", "--channels", 23).out())
                .contains("Customer 'Farm' loses its link", "for Farm, repeat the command with --customers-too")
                .doesNotContain("'farm!' loses");
        assertThat(world.site("Farm").plan().emission().channels()).containsExactly(21, 22);

        assertThat(cli.ok("site", "change", "valley", "--channels", 23, "--customers-too")
                        .out())
                .contains("also plans the new channels for Farm.")
                .doesNotContain("loses its link");
        assertThat(world.site("Farm").plan().emission().channels()).containsExactly(23);
        assertThat(world.site("farm!").plan().emission().channels()).containsExactly(22, 23);

        assertThat(cli.ok("site", "change", "valley", "--agl", 30.01, "--dry-run")
                        .out())
                .contains("(unchanged). Aim it at 270.0° true")
                .doesNotContain("(before:");
    }

    @Test
    void aCustomerThatCannotBeWrittenLeavesItsBaseAndTheOthersUnchanged() throws SQLException {
        try (Connection journal = DriverManager.getConnection(
                        "jdbc:sqlite:" + world.workspace.journal().path());
                Statement statement = journal.createStatement()) {
            statement.execute("CREATE TRIGGER full BEFORE INSERT ON entries WHEN NEW.site = '"
                    + world.site("farm!").id() + "' BEGIN SELECT RAISE(ABORT, 'no room'); END");
        }
        cli.exits(1, "site", "change", "valley", "--channels", 24, "--customers-too");
        assertThat(Stream.of("valley", "Farm", "farm!")
                        .map(name -> world.site(name).plan().emission().channels()))
                .containsExactly(List.of(21, 22), List.of(21, 22), List.of(22, 23));
    }

    @Test
    void everyRecordIsSavedSignedAndNoneReplacesAnother(@TempDir Path out) throws IOException {
        cli.ok("site", "archive", "valley");
        List<Path> files = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            cli.ok("site", "records", "--out", out.resolve("new"), "--json")
                    .json()
                    .path("files")
                    .forEach(file -> files.add(Path.of(file.asText())));
        }
        assertThat(files).hasSize(4).doesNotHaveDuplicates().allMatch(file -> RecordCheck.of(file)
                .intact());
        assertThat(NoticeGround.pages(Files.readAllBytes(files.get(0))).get(0))
                .contains("Installation record: Farm", "270.0° true, to valley (calculated")
                .doesNotContain("azimuth not stated");
    }

    @Test
    void aCustomerFollowsItsBaseToANewChannelAndNeverLeadsIt() {
        for (String name : List.of("valley", "Farm")) {
            cli.ok("site", "change", name, "--channels", 21);
        }
        cli.ok("site", "commence", "valley");
        world.ground.measure("Farm", Geodesy.destination(Landscape.VALLEY, 90, 1500));
        cli.ok("site", "register", "Farm", "--database", "db");
        cli.ok("site", "commence", "Farm");

        cli.ok("site", "change", "valley", "--channels", 22, "--customers-too");
        assertThat(cli.exits(3, "site", "commence", "Farm").err()).contains("can use only channel 21");
        assertThat(world.ground.show("Farm").path("mustCease").asBoolean(true)).isFalse();

        cli.ok("site", "commence", "valley");
        assertThat(world.ground.show("Farm").path("mustCease").asBoolean()).isTrue();
        assertThat(cli.exits(3, "site", "watch", "Farm", "--once").out()).contains("can use only channel 22");

        cli.ok("site", "commence", "Farm");
        assertThat(cli.ok("site", "watch", "Farm", "--once").out()).contains("May transmit on channel 22");
    }
}
