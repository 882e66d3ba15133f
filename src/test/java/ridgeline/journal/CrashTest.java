package ridgeline.journal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The short version of scripts/crash-test. The assertions are in {@link CrashTrial}. */
class CrashTest {
    @TempDir
    Path home;

    @Test
    void noEventThatWasReportedSavedIsLostToAKill() throws Exception {
        new CrashTrial(home).kill(6, 1);
    }

    /** A limit on file size stands in for a full disk, which takes a mount. It must leave room for SQLite's own library. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void noEventThatWasReportedSavedIsLostWhenWritesStartToFail() throws Exception {
        var trial = new CrashTrial(home);
        var journal = new Journal(home.resolve("journal.db"));
        journal.write(contents -> contents.keep("ballast", new byte[4 << 20]));
        assertThat(trial.writeUntilRefused(List.of("prlimit", "--fsize=" + (Files.size(journal.path()) + 12_288))))
                .contains("journal.db");
    }
}
