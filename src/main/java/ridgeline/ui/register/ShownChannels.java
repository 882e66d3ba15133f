package ridgeline.ui.register;

import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.text;

import java.util.List;
import java.util.function.Function;
import javafx.scene.layout.VBox;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.site.Site;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.registering.SelfRegistration;

/** The fields for what a radio shows. The practice radio shows what is planned; a real one's list must be read and typed. */
final class ShownChannels extends VBox {
    private final Shell shell;
    private final Site site;
    private final Field channels;
    private final Field eirp;
    private final Field source;

    ShownChannels(Shell shell, Site site, Form form) {
        super(8);
        this.shell = shell;
        this.site = site;
        Emission planned = site.plan().emission();
        channels = form.text(
                        "offered-channels",
                        "Available channels that it shows",
                        shell.practice() ? Words.list(planned.channels()) : "")
                .hint("For example 21, 30-33");
        eirp = form.text(
                        "offered-eirp",
                        "Maximum EIRP that it shows",
                        shell.practice() ? Words.number(planned.eirpDbm()) + " dBm" : "")
                .hint("For example 36 dBm");
        source = form.text("offered-source", "Where you read them", "The radio's status page");
        getChildren()
                .addAll(
                        text(
                                "Read these on the radio now. They clear the site for 60 minutes, and the record says that they are your word."),
                        shares(channels, eirp),
                        source);
    }

    /** Stops the action unless what is typed would let this site start. */
    void requireEnough(SelfRegistration.Preview preview) {
        shell.useCases().selfRegistration().requireEnough(preview, open(), eirpDbm());
    }

    /** Checks the fields, and gives the work that records them. */
    Function<Progress, Site> read() {
        List<Integer> open = open();
        double eirpDbm = eirpDbm();
        String where = source.required();
        return progress -> shell.useCases().selfRegistration().offered(site.name(), open, eirpDbm, where, progress);
    }

    private List<Integer> open() {
        return channels.read(typed -> Channels.parse(channels.required()));
    }

    private double eirpDbm() {
        return eirp.read(shell::powerDbm);
    }
}
