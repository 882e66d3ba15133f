package ridgeline.ui.plan;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.history.Plan;
import ridgeline.stations.Forecast;
import ridgeline.stations.StationList;
import ridgeline.terrain.Haat;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.session.ChannelChart;
import ridgeline.ui.session.Shell;
import ridgeline.ui.setup.SetupSheet;
import ridgeline.workspace.planning.PlanPreview;

/** What the typed plan would come to. It is emptied the moment that the plan changes, and filled when the new figures arrive. */
final class PlanPreviewView extends VBox {
    private record Question(Position position, double aglM, Emission emission, boolean notifyAnyway) {}

    private final Shell shell;
    private final @Nullable Site site;
    private final IntConsumer toggleChannel;
    private final Latest latest = new Latest();
    private final VBox channels = column();
    private @Nullable Question asked;

    PlanPreviewView(Shell shell, @Nullable Site site, IntConsumer toggleChannel) {
        super(8);
        this.site = site;
        this.shell = shell;
        this.toggleChannel = toggleChannel;
        setId("outlook");
    }

    /** The forecast of channels, which stands lower on the page. */
    Node channels() {
        return channels;
    }

    void clear(String why) {
        asked = null;
        latest.drop();
        shell.map().content().contours().set(List.of());
        shell.map().content().zones().set(List.of());
        getChildren().setAll(callout(Tone.PLAIN, why));
        // Keeping its room stops the page from jumping while a channel is clicked.
        channels.getChildren().forEach(old -> old.setVisible(false));
    }

    void show(Plan plan) {
        var question = new Question(plan.position(), plan.aglM(), plan.emission(), plan.notifyAnyway());
        if (question.equals(asked)) {
            return;
        }
        double height = getHeight();
        clear("Working out the HAAT…");
        setMinHeight(height);
        asked = question;
        latest.compute(() -> shell.useCases().previewing().of(plan, site), outlook -> fill(outlook, plan), this::fail);
    }

    private void fill(PlanPreview outlook, Plan plan) {
        setMinHeight(USE_COMPUTED_SIZE);
        shell.map()
                .content()
                .siteFigure()
                .set(new MapContent.SiteFigure(plan.position(), plan.aglM(), outlook.haatM()));
        Haat haat = outlook.haat();
        StationList stations = outlook.stations();
        String notice = !outlook.noticeDue()
                ? "No notice is needed."
                : stations == null
                        ? "Notice is due, to stations that are not known yet."
                        : Words.count(stations.stations().size(), "station")
                                + (stations.stations().size() == 1 ? " needs" : " need") + " notice"
                                + (plan.emission().channels().isEmpty() ? " while no channel is chosen." : ".");
        Optional<String> unusable = outlook.noChannelAt(plan.emission(), shell.units()::power);
        getChildren()
                .setAll(callout(
                        outlook.limits().isEmpty() ? (unusable.isEmpty() ? Tone.GOOD : Tone.DOUBT) : Tone.BAD,
                        named(
                                "haat",
                                text(
                                        "HAAT " + shell.units().haat(outlook.haatM()) + " (" + outlook.basis() + ")",
                                        "figure")),
                        text(
                                outlook.limits().isEmpty()
                                        ? unusable.orElse("Within the limits.") + " " + notice
                                        : outlook.limits().stream()
                                                .map(Blocker::toString)
                                                .collect(Collectors.joining("\n"))),
                        note("Ground " + shell.units().length(haat.groundM()) + ", average terrain "
                                + shell.units().length(haat.averageTerrainM()) + "; " + haat.source() + "."
                                + Optional.ofNullable(outlook.likelyHaatM())
                                        .map(likelyM -> " The database is likely to say "
                                                + shell.units().length(likelyM) + ".")
                                        .orElse(""))));
        shell.map().content().zones().set(outlook.zones());
        if (stations != null) {
            shell.map().content().contours().set(MapContent.Contour.of(outlook.outlines(), stations.stations()));
        }
        Forecast forecast = outlook.forecast();
        channels.getChildren()
                .setAll(callouts(Tone.DOUBT, outlook.doubts()), heading("Likely channels: click to choose"));
        channels.getChildren()
                .add(
                        forecast != null
                                ? ChannelChart.forecast(
                                        forecast, plan.emission().channels(), shell.units(), toggleChannel)
                                : callout(
                                        Tone.DOUBT,
                                        text(Objects.requireNonNullElse(outlook.missing(), "")),
                                        row(small(
                                                "get-stations",
                                                "Get station data…",
                                                () -> SetupSheet.open(shell, SetupSheet.Topic.STATIONS)))));
    }

    private void fail(Problem problem) {
        setMinHeight(USE_COMPUTED_SIZE);
        channels.getChildren().clear();
        getChildren()
                .setAll(callout(
                        Tone.BAD,
                        text(problem.getMessage()),
                        row(shell.sheets().remedyButton(problem, () -> {}).stream()
                                .toArray(Node[]::new))));
    }

    void leave() {
        shell.map().content().zones().set(List.of());
        latest.drop();
    }
}
