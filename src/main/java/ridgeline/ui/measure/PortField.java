package ridgeline.ui.measure;

import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import ridgeline.gnss.Ports;
import ridgeline.gnss.Receiver;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.session.Shell;

/** The receiver's serial port: chosen from those found, or typed. */
public final class PortField extends VBox {
    private static final String SIMULATED = "Simulated receiver";

    private final Field port;
    private final Field baud;

    public PortField(Shell shell, Form form) {
        var found = Controls.named("ports", new MenuButton("Ports"));
        found.setMinWidth(USE_PREF_SIZE);
        port = form.text("port", "Receiver's serial port", shell.practice() ? SIMULATED : "")
                .hint("COM3, /dev/ttyUSB0")
                .beside(found);
        baud = form.text("baud", "Baud", "").hint("Find it");
        baud.setPrefWidth(86);
        HBox.setHgrow(port, Priority.ALWAYS);
        getChildren().add(new HBox(8, port, baud));
        found.getItems().add(new MenuItem("Looking…"));
        var latest = new Latest();
        found.setOnShowing(event -> latest.compute(
                Ports::list,
                ports -> {
                    found.getItems()
                            .setAll(ports.stream()
                                    .map(each -> item(each.name() + ": " + each.description(), each.name()))
                                    .toList());
                    if (shell.practice()) {
                        found.getItems().add(item(SIMULATED, SIMULATED));
                    }
                    if (found.getItems().isEmpty()) {
                        found.getItems().add(item("None found; plug the receiver in", ""));
                    }
                },
                problem -> port.reject(problem.getMessage())));
    }

    private MenuItem item(String words, String name) {
        var item = new MenuItem(words);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> port.textProperty().set(name));
        return item;
    }

    public boolean isEmpty() {
        return port.text().isEmpty();
    }

    /** The chosen receiver; {@code simulated} stands in where that is the choice. */
    public Receiver read(Supplier<Receiver> simulated) {
        if (isEmpty()) {
            throw port.stop("Choose the receiver's port from the list, or type its name.");
        }
        String name = port.text();
        return name.equals(SIMULATED)
                ? simulated.get()
                : baud.read(rate -> new Receiver.Serial(name, rate.isEmpty() ? null : Integer.valueOf(rate)));
    }
}
