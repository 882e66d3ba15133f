package ridgeline.ui;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.papers.Housekeeping;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;

/** The searchable list of sites, each with what it is waiting for. */
final class SiteList extends VBox {
    private final Session session;
    private final TextField search = named("search-sites", new TextField());
    private final ListView<Session.Row> list = named("sites", new ListView<>());
    private boolean filling;

    private final CheckBox archived = named("show-archived", new CheckBox("Show archived"));

    SiteList(Shell shell) {
        session = shell.session();
        getStyleClass().add("site-list");
        search.setPromptText("Search sites");
        search.setAccessibleText("Search sites by name, serial number or status");
        Button add = button("new-site", "New site", session::planNew);
        add.setGraphic(new FontIcon(Feather.PLUS));
        add.setMaxWidth(Double.MAX_VALUE);
        list.setAccessibleText("Sites");
        list.setPlaceholder(note("No sites"));
        list.setCellFactory(view -> new Cell());
        list.getStyleClass().add("edge-to-edge");
        VBox damaged = named("damaged", column());
        session.damaged().subscribe(names -> damaged.getChildren()
                .setAll(names.stream()
                        .limit(3)
                        .map(name -> callout(
                                Controls.Tone.BAD,
                                text(name, "strong"),
                                note("damaged; not cleared"),
                                small("repair", "Repair…", () -> new Housekeeping(shell).repair(name))))
                        .toList()));
        archived.selectedProperty().subscribe(this::fill);
        setVgrow(list, Priority.ALWAYS);
        getChildren()
                .addAll(
                        styled(
                                new VBox(
                                        8,
                                        add,
                                        search,
                                        shownWhen(
                                                session.rows().map(rows -> rows.stream()
                                                        .anyMatch(row ->
                                                                row.site().archived())),
                                                archived),
                                        damaged),
                                "site-tools"),
                        list);

        session.rows().subscribe(rows -> fill());
        search.textProperty().subscribe(this::fill);
        search.setOnAction(enter -> list.getSelectionModel().selectFirst());
        session.chosen().subscribe((was, row) -> {
            if (was == null
                    || row == null
                    || !was.site().equals(row.site())
                    || !was.summary().equals(row.summary())) {
                fill();
            }
        });
        list.getSelectionModel().selectedItemProperty().subscribe((was, row) -> {
            if (!filling && row != null) {
                session.choose(row.site().id());
            }
        });
    }

    void focusSearch() {
        search.requestFocus();
    }

    /** The chosen site's row is the one restated each second, so the list never says "cleared" after its page has stopped. */
    private void fill() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        Session.Row chosen = session.chosen().getValue();
        List<Session.Row> rows = session.rows().getValue().stream()
                .map(row ->
                        chosen != null && chosen.site().id().equals(row.site().id()) ? chosen : row)
                .filter(row -> archived.isSelected()
                        || row.site().inSight(session.workspace().clock()))
                .filter(row -> String.join(
                                "\n",
                                row.site().name(),
                                row.site().plan().radio().serial(),
                                row.site().plan().owner(),
                                row.summary())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList();
        List<Session.Row> grouped = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.site().base().orElse(row.site()).id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(network -> network.stream()
                        .sorted(Comparator.comparing(row -> row.site().base().isPresent())))
                .toList();
        // The list must not be refilled from inside its own change of selection.
        Platform.runLater(() -> {
            filling = true;
            list.getItems().setAll(grouped);
            list.getSelectionModel().select(grouped.indexOf(chosen));
            filling = false;
        });
    }

    private static final class Cell extends ListCell<Session.Row> {
        Cell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(Session.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            setAccessibleText(row == null ? null : row.site().name() + ", " + row.summary());
            if (row == null) {
                setGraphic(null);
                return;
            }
            var words = new VBox(1, Controls.verbatim(row.site().name(), "strong"), note(row.summary()));
            words.setPrefWidth(150);
            var face = new HBox(7, SitePanel.tone(row).icon(), words);
            if (row.site().base().isPresent()) {
                words.setPrefWidth(136);
                face.setPadding(new Insets(0, 0, 0, 14));
            }
            setGraphic(face);
        }
    }
}
