package ridgeline.ui.operate;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.card;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;
import static ridgeline.ui.kit.Controls.text;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Fence;
import ridgeline.site.Deployment;
import ridgeline.site.Permission;
import ridgeline.site.Site;
import ridgeline.site.Verdict;
import ridgeline.site.history.NetworkDevice;
import ridgeline.terrain.FencePeak;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.operating.Watch;

/** For the site's radio and each of its devices: may it transmit now, and for how long? */
public final class OperatePage {
    private final Shell shell;
    private final Watching watching;
    private final Site site;
    private final DeviceSheets sheets;
    private Subscription leave;

    private OperatePage(Shell shell, Watching watching, Site site) {
        this.shell = shell;
        this.watching = watching;
        this.site = site;
        sheets = new DeviceSheets(shell, site);
        MapContent map = shell.map().content();
        leave = () -> {
            map.fence().set(null);
            map.track().set(List.of());
        };
    }

    public static Page of(Shell shell, Watching watching, Site site) {
        return new OperatePage(shell, watching, site).build();
    }

    private Page build() {
        VBox body = column(
                note(
                        "Ridgeline controls no transmitter. While it watches, it asks the database when the rules say, and shows and logs what the radio must do."),
                device(
                        "The fixed radio",
                        null,
                        small("pushed", "Database changed its channels…", sheets::pushed),
                        small("stored", "Check its coordinates…", sheets::stored)));
        List<NetworkDevice> devices = site.deployment().devices();
        for (NetworkDevice device : devices) {
            Button own = device.kind() == NetworkDevice.Kind.MODE1
                    ? small("verify-client", "Verify", () -> sheets.verify(device))
                    : small("drive", "Check a drive…", () -> sheets.checkDrive(device));
            body.getChildren()
                    .add(device(
                            device.name() + ", " + device.kind().title(),
                            device,
                            own,
                            small("remove-device", "Remove", () -> {
                                watching.stop(site, device.name());
                                shell.run(
                                        "Removing the device",
                                        progress -> shell.useCases().devices().remove(site, device),
                                        removed -> {});
                            })));
        }
        devices.stream()
                .filter(device -> device.fence() != null)
                .reduce((earlier, later) -> later)
                .ifPresent(this::showFence);
        return new Page(body, List.of(button("add-device", "Add a client or vehicle…", () -> sheets.add(null))), leave);
    }

    private Node device(String title, @Nullable NetworkDevice device, Node... more) {
        String name = device == null ? Deployment.FIXED : device.name();
        Optional<Watching.Followed> followed = watching.of(site, name);
        VBox verdict = named(
                device == null ? "verdict" : "device-verdict",
                column(note(followed.isPresent() ? "Starting…" : "Not being watched.")));
        FlowPane buttons = row(
                followed.isPresent()
                        ? small("stop-watch", "Stop watching", () -> watching.stop(site, name))
                        : styled(
                                small(
                                        device == null ? "watch" : "watch-device",
                                        "Watch…",
                                        () -> sheets.watch(watching, device)),
                                Styles.ACCENT));
        followed.ifPresent(watch -> {
            leave = leave.and(watch.state.subscribe(state -> Optional.ofNullable(state)
                    .ifPresent(known -> verdict.getChildren().setAll(describe(known)))));
            if (device != null && device.kind() == NetworkDevice.Kind.MODE1) {
                buttons.getChildren().add(small("heard", "Heard it now", () -> watching.hear(site, name)));
            } else if (device != null) {
                leave = leave.and(watch.track.subscribe(
                        track -> shell.map().content().track().set(track)));
            }
        });
        buttons.getChildren().addAll(more);
        VBox card = card(text(title, "strong"), verdict, buttons);
        Fence fence = device == null ? null : device.fence();
        if (device != null && fence != null) {
            Optional.ofNullable(device.peak()).ifPresent(peak -> card.getChildren()
                    .add(
                            1,
                            note("The highest HAAT in its fence is "
                                    + shell.units().haat(peak.haat().decidingM()) + ".")));
            buttons.getChildren().add(small("show-fence", "Show fence", () -> {
                showFence(device);
                shell.map().fit(fence.bounds());
            }));
        }
        return card;
    }

    private List<Node> describe(Watch.State state) {
        var nodes = new ArrayList<Node>();
        Optional.ofNullable(state.cutback())
                .ifPresent(cutback -> nodes.add(callout(Tone.BAD, text(cutback, "strong"))));
        if (state.verdict() instanceof Verdict.MayTransmit may) {
            Duration left = Duration.between(state.time(), may.until());
            nodes.add(callout(
                    Tone.GOOD,
                    text(may.toString(), "strong"),
                    text(String.format(
                            Locale.ROOT,
                            "For %d:%02d:%02d more, unless renewed (47 CFR %s).",
                            left.toHours(),
                            left.toMinutesPart(),
                            left.toSecondsPart(),
                            may.rule()))));
        } else {
            nodes.add(callout(Tone.BAD, text(state.verdict().toString(), "strong")));
        }
        Optional.ofNullable(state.nextContact())
                .ifPresent(next -> nodes.add(note(
                        state.asking()
                                ? "Asking the database…"
                                : "Next contact with the database in "
                                        + Words.span(Duration.between(state.time(), next)
                                                .abs()) + ".")));
        nodes.add(callouts(Tone.DOUBT, state.trouble()));
        return nodes;
    }

    private void showFence(NetworkDevice device) {
        Fence fence = Objects.requireNonNull(device.fence());
        FencePeak peak = device.peak();
        shell.map()
                .content()
                .fence()
                .set(
                        peak == null
                                ? new MapContent.FenceMark(fence, List.of(), 0, null)
                                : new MapContent.FenceMark(
                                        fence,
                                        fence.innerLine(Permission.FENCE_MARGIN_M),
                                        Permission.FENCE_MARGIN_M,
                                        new MapContent.Peak(
                                                peak.position(), peak.haat().decidingM())));
    }
}
