package ridgeline.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import ridgeline.testing.FileServer;

class DownloadTest {
    private final Download download = new Download(new Network(true), 1 << 20, Duration.ofSeconds(1));
    private final byte[] content = new byte[400_000];
    private FileServer server;
    private Path file;

    @TempDir
    Path folder;

    @BeforeEach
    void serve() throws IOException {
        new Random(1).nextBytes(content);
        server = new FileServer();
        server.files.put("/a", content);
        file = folder.resolve("a.bin");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private boolean fetch(String path) {
        return download.fetch(URI.create(server.address(path)), file, Progress.NONE);
    }

    @Test
    void followsARedirectAndLeavesOnlyTheFile() {
        server.redirects.put("/old", "/a");
        assertThat(fetch("/old")).isTrue();
        assertThat(file).hasBinaryContent(content);
        assertThat(folder.toFile().list()).containsExactly("a.bin");
    }

    @Test
    void tellsAMissingFileFromAFailure() {
        assertThat(fetch("/none")).isFalse();
        server.redirects.put("/loop", "/loop");
        assertThatThrownBy(() -> fetch("/loop")).hasMessageContaining("redirects more than 5 times");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource(names = {"TRUNCATE", "STALL"})
    void aBrokenTransferKeepsTheOldFileAndResumes(FileServer.Fault fault) throws IOException {
        Files.writeString(file, "old");
        server.fault = fault;
        assertThatThrownBy(() -> fetch("/a"))
                .hasMessageContaining(
                        fault == FileServer.Fault.STALL ? "stopped responding" : "stopped after 200000 of 400000");
        assertThat(file).hasContent("old");
        server.fault = FileServer.Fault.NONE;
        assertThat(fetch("/a")).isTrue();
        assertThat(server.requests).last().isEqualTo("/a bytes=200000-");
        assertThat(file).hasBinaryContent(content);
    }

    @Test
    void aFileThatChangedMeanwhileIsFetchedAfresh() {
        server.fault = FileServer.Fault.TRUNCATE;
        assertThatThrownBy(() -> fetch("/a")).isInstanceOf(Problem.class);
        server.fault = FileServer.Fault.NONE;
        new Random(2).nextBytes(content);
        fetch("/a");
        assertThat(file).hasBinaryContent(content);
    }

    @Test
    void canBeCanceled() {
        var progress = new Progress() {
            boolean begun;

            @Override
            public void report(String what, double fraction) {
                begun = fraction > 0;
            }

            @Override
            public boolean canceled() {
                return begun;
            }
        };
        assertThatThrownBy(() -> download.fetch(URI.create(server.address("/a")), file, progress))
                .hasMessageContaining("Canceled");
        assertThat(file).doesNotExist();
    }

    @Test
    void refusesAFilePastTheLimit() {
        server.files.put("/big", new byte[2 << 20]);
        assertThatThrownBy(() -> fetch("/big")).hasMessageContaining("limit of 1 MB");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void offlineARedirectMayNotLeaveTheNamesOfLoopback() {
        // This test's own server, spelt as one number, which Network does not take for loopback.
        server.redirects.put("/away", server.address("/a").replace("127.0.0.1", "2130706433"));
        assertThatThrownBy(() -> fetch("/away")).hasMessageContaining("working offline");
        assertThat(server.requests).containsExactly("/away");
    }
}
