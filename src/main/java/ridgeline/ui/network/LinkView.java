package ridgeline.ui.network;

import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.facts;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.shownWhen;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.geo.Position;
import ridgeline.site.Site;
import ridgeline.site.history.Plan;
import ridgeline.site.text.Unmet;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.linking.Link;
import ridgeline.workspace.linking.LinkEnd;
import ridgeline.workspace.linking.LinkOptions;
import ridgeline.workspace.linking.Links;

/** One customer's predicted link to its base. It follows the pin while that is dragged. */
public final class LinkView extends VBox {
    private record Ends(LinkEnd base, LinkEnd customer, LinkOptions options) {}

    private final Shell shell;
    private final Links links;
    private final Latest latest = new Latest();
    private @Nullable Ends ends;
    private List<Object> asked = List.of();

    public LinkView(Shell shell) {
        super(6);
        this.shell = shell;
        links = shell.useCases().links();
        setId("link");
        shownWhen(Bindings.isNotEmpty(getChildren()), this);
    }

    /** Shows the link of this plan, or nothing if it has no base here. */
    public void show(Plan plan, @Nullable Site site, double clutterM) {
        // Typing a serial number or a contact changes no link, and must not make the page jump.
        List<Object> question = List.of(
                plan.position(),
                plan.aglM(),
                plan.emission(),
                plan.antenna(),
                plan.radio().fccId(),
                Optional.ofNullable(plan.gateway()),
                clutterM);
        if (question.equals(asked)) {
            return;
        }
        Site base = shell.session().rows().getValue().stream()
                .findFirst()
                .flatMap(row -> row.site().fleet().baseOf(plan))
                .filter(found -> !found.retired())
                .orElse(null);
        clear();
        asked = question;
        if (base == null) {
            return;
        }
        Optional<Unmet> apart = base.sharesNoChannelWith(plan);
        if (apart.isPresent()) {
            getChildren().setAll(callout(Tone.BAD, apart.get().message()));
            return;
        }
        latest.compute(
                () -> new Ends(
                        links.end(base),
                        links.end("the customer", plan, site),
                        LinkOptions.of(base.plan(), plan, clutterM)),
                found -> {
                    ends = found;
                    predict(found.customer.position());
                },
                this::fail);
    }

    public void follow(Position pin) {
        asked = List.of();
        predict(pin);
    }

    private void predict(Position pin) {
        Ends known = ends;
        if (known != null) {
            latest.compute(
                    () -> links.between(known.base, links.moved(known.customer, pin), known.options),
                    this::fill,
                    this::fail);
        }
    }

    public void clear() {
        latest.drop();
        ends = null;
        asked = List.of();
        getChildren().clear();
    }

    private void fill(Link link) {
        DisplayUnits units = shell.units();
        boolean works = link.marginDb().map(db -> db >= 0).orElse(link.clearance() >= 0);
        getChildren()
                .setAll(
                        heading("Link to " + link.from().name()),
                        callout(works ? Tone.PLAIN : Tone.DOUBT, "Predicted: " + link.summary() + "."),
                        LinkChart.of(link, units),
                        facts(link.facts(units::length, units::distance)),
                        note(Stream.concat(link.cautions().stream(), Stream.of(Link.LABEL))
                                .collect(Collectors.joining(" "))));
    }

    private void fail(Problem problem) {
        getChildren().setAll(callout(Tone.DOUBT, problem.getMessage()));
    }
}
