package ridgeline.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.testing.Cli;
import ridgeline.testing.DatabaseGround;
import ridgeline.testing.ScriptedDatabase;

/** Gives each test a measured site, and a scripted database "db" that offers its channels. */
abstract class ScriptedDatabaseCase {
    DatabaseGround world;
    Cli cli;
    ScriptedDatabase database;

    @BeforeEach
    final void start(@TempDir Path folder) throws Exception {
        world = new DatabaseGround(folder);
        cli = world.cli;
        database = new ScriptedDatabase();
        world.use(database);
    }

    @AfterEach
    final void stop() {
        database.close();
    }
}
