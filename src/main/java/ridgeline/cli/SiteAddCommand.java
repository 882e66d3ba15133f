package ridgeline.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.workspace.planning.CustomerFields;
import ridgeline.workspace.planning.PlanField;

@Command(
        description =
                "Plan a new site. --at, --agl and --eirp are needed now; the rest can wait until it is asked for.",
        sortOptions = false)
final class SiteAddCommand extends SiteAction {
    @Mixin
    PlanOptions fields;

    @Option(
            names = "--radio-from",
            paramLabel = "SITE",
            description = "Take the radio from this site, which goes out of service.")
    @Nullable
    String radioFrom;

    @Option(
            names = "--customer-of",
            paramLabel = "BASE",
            description = "Like --via, and also copy the owner, contact, channels and model from that base station.")
    @Nullable
    String base;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "Take the FCC ID, power and gain from one of your radio models.")
    @Nullable
    String model;

    @Override
    void run() {
        var planning = useCases().planning();
        Optional<Site> donor = Optional.ofNullable(radioFrom).map(workspace().sites()::get);
        donor.ifPresent(fields::takeRadio);
        Optional.ofNullable(model).map(useCases().radioPresets()::get).ifPresent(preset -> CustomerFields.of(preset)
                .forEach(fields.typed()::putIfAbsent));
        Optional.ofNullable(base).map(workspace().sites()::get).ifPresent(found -> CustomerFields.of(
                        found, planning.customersOf(found))
                .forEach(fields.typed()::putIfAbsent));
        if (!fields.typed().keySet().containsAll(List.of(PlanField.POSITION, PlanField.AGL, PlanField.EIRP))) {
            throw Problem.badInput("A new site needs --at, --agl and --eirp; see 'ridgeline site add --help'.");
        }
        Site site = planning.add(name, planning.form(null, fields.typed()).plan(), progress());
        donor.ifPresent(from -> say(planning.takeRadioFrom(from, site).name() + ": out of service"));
        say("HAAT " + Words.fixed(site.terms().haatM(), 1)
                + " m (Ridgeline's forecast; the database's figure is the one that counts).");
        warnAbout(site);
        useCases().planWarnings().about(site).forEach(this::warn);
        report(site);
    }
}
