package ridgeline.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the window's one style. All text wraps, and none is taken as markup or a mnemonic. */
public final class Controls {
    /** How something reads at a glance. Each tone has its own icon, so color is never the only sign. */
    public enum Tone {
        GOOD("good", Feather.CHECK_CIRCLE),
        PLAIN("plain", Feather.INFO),
        ACTION("action", Feather.ARROW_RIGHT_CIRCLE),
        WAIT("wait", Feather.CLOCK),
        DOUBT("doubt", Feather.ALERT_TRIANGLE),
        BAD("bad", Feather.X_OCTAGON);

        private final String style;
        private final Feather icon;

        Tone(String style, Feather icon) {
            this.style = style;
            this.icon = icon;
        }

        public FontIcon icon() {
            return styled(new FontIcon(icon), style);
        }

        public String style() {
            return style;
        }
    }

    private Controls() {}

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    /** Takes no room while hidden. */
    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Ridgeline's own words, whose lengths follow the window's units. */
    public static Label text(String text, String... styles) {
        Label label = verbatim(text, styles);
        if (Sentences.hasLength(text)) {
            Sentences.show(label, new SimpleStringProperty(text));
        }
        return label;
    }

    /** What a person wrote, or must type elsewhere, exactly as it is. */
    public static Label verbatim(String text, String... styles) {
        var label = styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that follows a value, and takes no room while that is empty. */
    public static Label live(ObservableValue<String> text, String... styles) {
        Label label = text("", styles);
        Sentences.show(label, text);
        return shownWhen(label.textProperty().isNotEmpty(), label);
    }

    public static Label note(String text) {
        return text(text, "note");
    }

    public static Label heading(String text) {
        return text(text, "heading");
    }

    public static HBox callout(Tone tone, String text) {
        return callout(tone, text(text));
    }

    public static HBox callout(Tone tone, Node... content) {
        VBox body = column(content);
        body.setSpacing(4);
        HBox.setHgrow(body, Priority.ALWAYS);
        return styled(new HBox(8, tone.icon(), body), "callout", tone.style);
    }

    public static VBox callouts(Tone tone, Collection<?> texts) {
        return column(texts.stream().map(text -> callout(tone, text.toString())).toList());
    }

    public static Button button(String id, String text, Runnable action) {
        var button = named(id, new Button(text));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** The one obvious next action. */
    public static Button primary(String id, String text, Runnable action) {
        return styled(button(id, text, action), Styles.ACCENT);
    }

    public static Button small(String id, String text, Runnable action) {
        return styled(button(id, text, action), Styles.SMALL);
    }

    public static VBox column(Node... nodes) {
        return column(List.of(nodes));
    }

    public static VBox column(List<? extends Node> nodes) {
        var column = new VBox(8);
        column.getChildren().addAll(nodes);
        column.managedProperty().bind(Bindings.isNotEmpty(column.getChildren()));
        // An emptied column keeps its old size, over whatever has taken its place.
        column.mouseTransparentProperty().bind(Bindings.isEmpty(column.getChildren()));
        return column;
    }

    public static VBox card(Node... nodes) {
        VBox card = styled(column(nodes), "panel");
        card.setSpacing(4);
        return card;
    }

    /** A row that wraps rather than clips. */
    public static FlowPane row(Node... nodes) {
        var row = new FlowPane(6, 6, nodes);
        row.setPrefWrapLength(300);
        return row;
    }

    /** Nodes side by side, in equal shares of the width. */
    public static HBox shares(Node... nodes) {
        for (Node node : nodes) {
            HBox.setHgrow(node, Priority.ALWAYS);
            if (node instanceof Region region) {
                region.setPrefWidth(1);
                region.setMaxWidth(Double.MAX_VALUE);
            }
        }
        return new HBox(8, nodes);
    }

    public static Region spring() {
        var spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    public static ScrollPane scrolling(Node content) {
        var pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Names and their values, in the map's order. */
    public static GridPane facts(Map<String, String> facts) {
        return facts(facts, Controls::text);
    }

    public static GridPane facts(Map<String, String> facts, Function<String, Label> shown) {
        var grid = new GridPane(10, 3);
        grid.getColumnConstraints().add(new ColumnConstraints(138));
        facts.forEach((name, value) -> {
            Label label = note(name);
            GridPane.setValignment(label, VPos.TOP);
            Label told = shown.apply(value.isEmpty() ? "not given yet" : value);
            GridPane.setValignment(told, VPos.TOP);
            grid.addRow(grid.getRowCount(), label, told);
        });
        return grid;
    }

    /** As {@link #facts}, with a button beside each that copies what {@code copied} gives for it, unless that is empty. */
    public static GridPane factsToCopy(Map<String, String> facts, BinaryOperator<String> copied) {
        GridPane grid = facts(facts, Controls::verbatim);
        int row = 0;
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            String text = copied.apply(fact.getKey(), fact.getValue());
            if (!text.isEmpty()) {
                Button copy = styled(
                        small("copy", "", () -> javafx.scene.input.Clipboard.getSystemClipboard()
                                .setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, text))),
                        Styles.FLAT);
                copy.setGraphic(new FontIcon(Feather.COPY));
                copy.setAccessibleText("Copy " + fact.getKey());
                copy.setTooltip(new Tooltip("Copy"));
                copy.setPadding(new Insets(0, 4, 0, 4));
                GridPane.setValignment(copy, VPos.TOP);
                grid.add(copy, 2, row);
            }
            row++;
        }
        return grid;
    }

    /** Text that can be selected and copied, such as a link or a letter. */
    public static TextArea copyable(String name, String text, int rows) {
        var area = new TextArea(text);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        area.setAccessibleText(name);
        return area;
    }
}
