package ridgeline.cli;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.workspace.planning.Planning;

@Command(
        description = "Change a site's plan, after showing the steps you must redo. An empty value clears a field.",
        sortOptions = false)
final class SiteChangeCommand extends SiteAction {
    @Mixin
    PlanOptions fields;

    @Option(names = "--moved", description = "The radio was moved, even slightly, but --at stays the same.")
    boolean moved;

    @Option(
            names = "--already",
            description = "The radio is already set up this way: correct the record instead of planning a change.")
    boolean already;

    @Option(
            names = "--radio-from",
            paramLabel = "SITE",
            description = "Take the radio from this site, which goes out of service.")
    @Nullable
    String radioFrom;

    @Option(
            names = "--customers-too",
            description = "Plan the new channels for each customer radio that would lose its link.")
    boolean customersToo;

    @Option(names = "--dry-run", description = "Show the steps you must redo, and save nothing.")
    boolean dryRun;

    @Override
    void run() {
        var planning = useCases().planning();
        Site site = site();
        Optional<Site> donor = Optional.ofNullable(radioFrom).map(workspace().sites()::get);
        if (donor.filter(from -> from.id().equals(site.id())).isPresent()) {
            throw Problem.badInput("--radio-from names this same site; name the one that the radio comes from.");
        }
        donor.ifPresent(fields::takeRadio);
        if (fields.typed().isEmpty() && !moved && !site.retired()) {
            throw Problem.badInput("You gave nothing to change; see 'ridgeline site change --help' for the flags.");
        }
        Planning.Proposal proposal = planning.propose(
                site,
                new Event.Changed(planning.form(site.plan(), fields.typed()).plan(), moved, already ? true : null),
                progress());
        say("After this change the HAAT is " + Words.fixed(proposal.haatM(), 1) + " m. Steps you must redo:");
        Stream.concat(
                        proposal.cost().lines().stream(),
                        (customersToo ? proposal.effects() : proposal.customers()).stream())
                .forEach(line -> say("  " + line));
        String names = Words.list(proposal.stranded().stream().map(Site::name).toList());
        if (customersToo && !proposal.stranded().isEmpty()) {
            say("  This also plans the new channels for " + names + ".");
        }
        if (site.registration().running().isPresent() && !moved) {
            warn(
                    already
                            ? "Treated as a correction: the radio on the air is already set up this way."
                            : "Treated as a planned change: the radio on the air stays as it is until you commence again. If it is already set up this way, repeat the command with --already.");
        }
        if (dryRun || !terminal().confirm("Save the change?")) {
            say("Nothing was saved.");
            report(
                    site,
                    Map.of(
                            "cost",
                            proposal.cost(),
                            "saved",
                            false,
                            "customers",
                            proposal.customers(),
                            "blockersAfter",
                            proposal.blockersAfter()));
            return;
        }
        Site changed = customersToo ? planning.saveWithCustomers(proposal, progress()) : planning.save(proposal);
        if (!proposal.stranded().isEmpty()) {
            say(
                    customersToo
                            ? "Planned the same channels for " + names + ". Commence each one again."
                            : "To plan the same channels for " + names + ", repeat the command with --customers-too.");
        }
        donor.ifPresent(from -> say(planning.takeRadioFrom(from, changed).name() + ": out of service"));
        warnAbout(changed);
        useCases().planWarnings().about(changed).forEach(this::warn);
        report(changed, Map.of("cost", proposal.cost(), "saved", true, "customers", proposal.customers()));
    }
}
