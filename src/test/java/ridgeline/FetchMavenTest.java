package ridgeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.testing.FileServer;

class FetchMavenTest {
    @TempDir
    Path user;

    @ParameterizedTest
    @CsvSource({"/other.zip,SHA-512", "/absent.zip,FileNotFound"})
    void anythingButThePinnedMavenIsRefusedAndNothingIsKept(String path, String reason) throws Exception {
        try (var server = new FileServer()) {
            server.files.put("/other.zip", new byte[] {'P', 'K', 5, 6});
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            var fetch = new ProcessBuilder(
                            java, "-XX:TieredStopAtLevel=1", "-Duser.home=" + user, ".mvn/FetchMaven.java")
                    .redirectErrorStream(true);
            fetch.environment().put("RIDGELINE_MAVEN_URL", server.address(path));
            Process process = fetch.start();
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(reason, "install Maven");
            assertThat(process.waitFor()).isEqualTo(1);
            assertThat(user).isEmptyDirectory();
        }
    }
}
