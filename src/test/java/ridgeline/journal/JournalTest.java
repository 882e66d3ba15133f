package ridgeline.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Problem;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.testing.SiteStory;

class JournalTest {
    private static final Instant NOW = Instant.parse("2026-12-21T15:00:00Z");
    private static final Plan PLAN = new SiteStory().site().plan();

    @TempDir
    Path folder;

    private Path file;
    private Journal journal;

    @BeforeEach
    void oneSiteWithThreeEntries() throws IOException {
        file = Files.createDirectory(folder.resolve(OS.WINDOWS.isCurrentOs() ? "a b=d#é%20" : "a b?c=d#é%20"))
                .resolve("journal.db");
        journal = new Journal(file);
        journal.write(contents ->
                contents.create(new Event.Planned("O'Hare\"; DROP TABLE sites;--", PLAN, false), NOW, "Ana"));
        note(journal, "first");
        note(journal, "second");
    }

    private static void note(Journal journal, String text) {
        journal.write(contents -> contents.append(
                contents.withId(contents.ids().get(0)).orElseThrow(), new Event.Reconciled(text), NOW, "Ana"));
    }

    private static List<String> notes(Journal journal) {
        return journal
                .read(
                        Optional.<Site>empty(),
                        contents -> contents.withId(contents.ids().get(0)))
                .orElseThrow()
                .history()
                .all(Event.Reconciled.class)
                .stream()
                .map(Event.Reconciled::note)
                .toList();
    }

    private void sql(String statement) throws SQLException {
        try (var connection = DriverManager.getConnection("jdbc:sqlite:" + file.toUri())) {
            StoreFile.execute(connection, statement);
        }
    }

    private void assertRefusedUntouched(String message) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> notes(new Journal(file)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> note(new Journal(file), "more"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(message);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void eventsComeBackInOrderAndNamesStayText() {
        assertThat(notes(new Journal(file))).containsExactly("first", "second");
        assertThat(journal.read(Optional.<Site>empty(), contents -> contents.named("o'hare\"; drop table SITES;--"))
                        .orElseThrow()
                        .plan())
                .isEqualTo(PLAN);
    }

    @Test
    void readingMakesNoJournal() {
        assertThat(new Journal(folder.resolve("none/journal.db")).read(List.of(), Transaction::sites))
                .isEmpty();
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void aWritingThatFailsKeepsNothing() {
        assertThatThrownBy(() -> journal.write(contents -> {
                    contents.append(contents.sites().get(0), new Event.Reconciled("half"), NOW, "Ana");
                    throw Problem.refused("No.");
                }))
                .hasMessage("No.");
        assertThat(notes(journal)).containsExactly("first", "second");
    }

    @Test
    void twoWritersAtOnceMakeOneUnbrokenChain() {
        Stream.of("a", "b")
                .map(who -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 15).forEach(i -> note(new Journal(file), who + i)),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(notes(journal)).hasSize(32).doesNotHaveDuplicates();
        assertThat(journal.read(List.<Site>of(), Transaction::sites)
                        .get(0)
                        .history()
                        .heads())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE entries SET body = replace(body, 'first', 'other')",
                "DELETE FROM entries WHERE body LIKE '%first%'",
                "DELETE FROM entries WHERE body LIKE '%second%'",
                "DROP TABLE entries"
            })
    void anAlteredOrLostEntryIsReported(String statement) throws Exception {
        sql(statement);
        assertRefusedUntouched("is damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 50, 9000})
    void aFileCutShortIsNeverOverwritten(int length) throws IOException {
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
        assertRefusedUntouched("is damaged");
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws Exception {
        sql("PRAGMA user_version = " + (StoreFile.FORMATS.size() + 1));
        assertRefusedUntouched("newer Ridgeline");
    }

    private Journal laterRelease(String... migration) {
        return new Journal(new StoreFile(
                file,
                Stream.concat(StoreFile.FORMATS.stream(), Stream.of(List.of(migration)))
                        .toList()));
    }

    @Test
    void anOlderFormatIsBackedUpAndThenMigrated() {
        assertThat(notes(laterRelease("ALTER TABLE sites ADD COLUMN color TEXT")))
                .containsExactly("first", "second");
        assertThatThrownBy(() -> notes(journal)).hasMessageContaining("newer Ridgeline");
        assertThat(notes(new Journal(file.resolveSibling("journal.db.format-" + StoreFile.FORMATS.size() + ".backup"))))
                .containsExactly("first", "second");
    }

    @Test
    void aMigrationThatFailsChangesNothing() {
        assertThatThrownBy(() -> notes(laterRelease("DELETE FROM entries", "NOT SQL")))
                .isInstanceOf(Problem.class);
        assertThat(notes(journal)).containsExactly("first", "second");
    }

    @Test
    void sitesAreListedInCountingOrder() {
        for (String name : List.of("Customer 10", "customer 2", "Customer 1")) {
            journal.write(contents -> contents.create(new Event.Planned(name, PLAN, false), NOW, "Ana"));
        }
        assertThat(journal.read(List.<Site>of(), Transaction::sites))
                .extracting(Site::name)
                .startsWith("Customer 1", "customer 2", "Customer 10");
    }

    @Test
    void warmingUpNeedsNoJournalAndCannotFail() {
        assertThatCode(Journal::warmUp).doesNotThrowAnyException();
    }
}
