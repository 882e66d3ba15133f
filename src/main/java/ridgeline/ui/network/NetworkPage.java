package ridgeline.ui.network;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.callout;
import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.facts;
import static ridgeline.ui.kit.Controls.heading;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.primary;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.shownWhen;
import static ridgeline.ui.kit.Controls.small;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.ui.kit.Chooser;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Drafts;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.session.Page;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.workspace.linking.CoverageBands;
import ridgeline.workspace.linking.CoverageMaps;
import ridgeline.workspace.linking.Link;
import ridgeline.workspace.linking.LinkOptions;
import ridgeline.workspace.linking.Links;
import ridgeline.workspace.planning.CustomerFields;
import ridgeline.workspace.planning.PlanField;

/** A site's link to its base, its customers, its best channels and its coverage. */
public final class NetworkPage {
    private static final int CHANNELS_SHOWN = 12;

    private final Shell shell;
    private final Site site;
    private final List<Session.Row> customers;
    private final Form form;

    private NetworkPage(Shell shell, Site site) {
        this.shell = shell;
        this.site = site;
        customers = shell.session().rows().getValue().stream()
                .filter(row -> row.site().customerOf(site) && !row.site().archived())
                .toList();
        form = new Form(shell.session().drafts(), "network");
    }

    public static Page of(Shell shell, Site site) {
        return new NetworkPage(shell, site).build();
    }

    private Page build() {
        var link = new LinkView(shell);
        var latest = new Latest();
        VBox body = column();
        site.base().ifPresent(base -> {
            Field clutter = form.text("clutter", "Height of trees or buildings along the way", "")
                    .hint("None");
            Runnable show = Field.guarded(() -> link.show(
                    site.plan(), site, Objects.requireNonNullElse(clutter.readOptional(shell::lengthM), 0.0)));
            clutter.textProperty().subscribe(show);
            show.run();
            body.getChildren().addAll(link, clutter, row(small("go-base", "Go to its base", () -> open(base))));
        });
        body.getChildren()
                .addAll(
                        heading("Coverage"),
                        coverage(),
                        heading(Words.count(customers.size(), "customer")),
                        customerList(latest));
        // A customer that relays for nobody yet is seldom meant to; the plan can still name it as a base.
        Site serving = site.base().filter(base -> customers.isEmpty()).orElse(site);
        return new Page(
                body,
                List.of(
                        button("rank", "Best channels…", this::rank),
                        primary(
                                "add-customer",
                                serving.equals(site) ? "Add a customer" : "Add another customer",
                                () -> addCustomer(shell, serving))),
                () -> {
                    link.clear();
                    latest.drop();
                });
    }

    private void open(Site other) {
        shell.session().choose(other.id());
        shell.session().view().set(View.NETWORK);
    }

    /** Starts a new plan with what carries over, and waits for a click on the map. */
    public static void addCustomer(Shell shell, Site base) {
        var planning = shell.useCases().planning();
        shell.run(
                "Adding a customer",
                progress -> {
                    planning.radioAt(base.name());
                    return planning.customersOf(base);
                },
                others -> {
                    Drafts drafts = shell.session().drafts();
                    Set<String> names = shell.session().rows().getValue().stream()
                            .map(row -> row.site().name())
                            .collect(Collectors.toSet());
                    drafts.forget("plan/new");
                    drafts.put(
                            "plan/new/name",
                            IntStream.iterate(others.size() + 1, number -> number + 1)
                                    .mapToObj(number -> base.name() + " customer " + number)
                                    .filter(name -> !names.contains(name))
                                    .findFirst()
                                    .orElseThrow());
                    drafts.put("plan/new/agl", shell.units().feet() ? "20 ft" : "6 m");
                    CustomerFields.of(base, others)
                            .forEach((field, text) -> drafts.put(
                                    "plan/new/" + field.id(),
                                    field == PlanField.AGL ? shell.units().sentence(text) : text));
                    MapContent.Coverage shown = shell.map().content().coverage().get();
                    Site shownFor = shell.session().chosenSite().orElse(base);
                    shell.session().planNew();
                    shell.map()
                            .content()
                            .coverage()
                            .set(
                                    shown == null
                                            ? null
                                            : shown.fixedAt(
                                                    shownFor.position(),
                                                    shownFor.plan().aglM()));
                });
    }

    private Node customerList(Latest latest) {
        VBox list = named("customers", column());
        list.setSpacing(6);
        latest.compute(
                () -> {
                    Links links = shell.useCases().links();
                    return customers.stream()
                            .map(row -> links.summary(site, row.site()))
                            .toList();
                },
                summaries -> {
                    for (int i = 0; i < customers.size(); i++) {
                        Session.Row row = customers.get(i);
                        var name = new Hyperlink(row.site().name());
                        name.setMnemonicParsing(false);
                        name.setOnAction(event -> open(row.site()));
                        list.getChildren()
                                .add(new VBox(name, note(row.summary() + " · predicted: " + summaries.get(i))));
                    }
                },
                problem -> list.getChildren().setAll(callout(Tone.DOUBT, problem.getMessage())));
        return list;
    }

    private Node coverage() {
        var shown = named("show-coverage", new CheckBox("Show on the map where it can serve"));
        Field height = form.text("rx-agl", "Customer's antenna", shell.units().feet() ? "20 ft" : "6 m");
        Field radius = form.text("coverage-radius", "Out to", shell.units().feet() ? "12 mi" : "20 km");
        Label key = note("");
        var wanted = shell.map().content().coverage();
        var latest = new Latest();
        Runnable show = Field.guarded(() -> {
            latest.drop();
            wanted.set(null);
            if (shown.isSelected()) {
                double rxAglM = height.read(shell::lengthM);
                double radiusM = radius.read(shell::distanceM);
                latest.compute(
                        () -> layer(rxAglM, radiusM),
                        layer -> {
                            wanted.set(layer);
                            key.setText(shell.units().sentence(layer.bands().key())
                                    + " On the Plan page it follows the pin.");
                        },
                        problem -> key.setText(shell.units().sentence(problem.getMessage())));
            }
        });
        shown.setSelected(wanted.get() != null);
        Stream.of(shown.selectedProperty(), height.textProperty(), radius.textProperty())
                .forEach(value -> value.subscribe(show));
        show.run();
        return column(
                shares(height, radius),
                row(
                        shown,
                        small(
                                "save-coverage",
                                "Save as KMZ or GeoTIFF…",
                                Field.guarded(() -> save(height.read(shell::lengthM), radius.read(shell::distanceM))))),
                shownWhen(shown.selectedProperty(), key));
    }

    private MapContent.Coverage layer(double rxAglM, double radiusM) {
        LinkOptions options = LinkOptions.of(site.plan(), site.plan(), 0);
        var layer = new MapContent.Coverage(
                rxAglM,
                radiusM,
                options.channel(),
                options.polarization(),
                CoverageBands.of(shell.useCases().links().end(site), options.channel()),
                null);
        CoverageMaps.require(layer.from(site.position(), site.plan().aglM()));
        return layer;
    }

    private void save(double rxAglM, double radiusM) {
        shell.chooser()
                .save("Save the coverage as .kmz or .tif", Chooser.fileName(site.name(), "coverage.kmz"))
                .ifPresent(file -> shell.report("Saving the coverage", progress -> {
                    MapContent.Coverage layer = layer(rxAglM, radiusM);
                    CoverageMaps maps = shell.useCases().coverageMaps();
                    maps.write(
                            maps.complete(
                                    layer.from(site.position(), site.plan().aglM()), false, progress),
                            layer.bands(),
                            file);
                    return "Saved " + file + ".";
                }));
    }

    private void rank() {
        shell.run(
                "Ranking the channels",
                progress -> shell.useCases()
                        .channelRanking()
                        .rank(site, customers.stream().map(Session.Row::site).toList(), progress),
                ranking -> {
                    var best = new LinkedHashMap<String, String>();
                    ranking.channels().stream()
                            .limit(CHANNELS_SHOWN)
                            .forEach(each -> best.put(
                                    "Channel " + each.channel()
                                            + (site.plan().emission().channels().contains(each.channel())
                                                    ? " (yours)"
                                                    : ""),
                                    each.toString()));
                    shell.sheets()
                            .open("Best channels for " + site.name()
                                    + (customers.isEmpty() ? "" : " and " + Words.count(customers.size(), "customer")))
                            .wide(680)
                            .closeWord("Close")
                            .add(
                                    facts(best),
                                    callouts(Tone.DOUBT, ranking.cautions()),
                                    note(
                                            "These margins count TV stations as noise, so they can be lower than a link's own. "
                                                    + Link.LABEL));
                });
    }
}
