package ridgeline.cli;

import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.Measurement;
import ridgeline.practice.PracticeReceiver;
import ridgeline.site.Site;
import ridgeline.site.Step;
import ridgeline.site.StepRefused;
import ridgeline.workspace.planning.Planning;

@Command(description = "Measure a site's position, live, from the radio's GPS receiver.")
final class SiteMeasureCommand extends SiteAction {
    @Mixin
    MeasureOptions options;

    @Option(names = "--simulated", description = "In the practice world: use the simulated receiver.")
    boolean simulated;

    @Override
    void run() {
        Site site = site();
        StepRefused.ifAny(site, site.status(workspace().clock()).blockersOf(Step.MEASURE));
        LiveMeasurement live = simulated
                ? options.measure(
                        this,
                        PracticeReceiver.at(site.plan().position(), workspace().clock()))
                : options.measure(this);
        Optional<String> doubt = Planning.farFrom(site, live.measurement());
        doubt.ifPresent(this::warn);
        if (doubt.isPresent() && !terminal().confirm("Save this measurement?")) {
            throw Problem.refused("The measurement was not saved; measure again with the right site's name.");
        }
        Site measured = useCases().planning().recordMeasurement(site, live, progress());
        Measurement measurement = live.measurement();
        double fromPlanM = Geodesy.distanceM(site.plan().position(), measurement.nad83());
        say("Measured " + measurement.nad83() + " (NAD 83), within " + Words.fixed(measurement.uncertaintyM(), 1)
                + " m at 95%, " + Words.fixed(fromPlanM, 1) + " m from the plan.");
        warnAbout(measured);
        report(
                measured,
                Map.of(
                        "nad83",
                        measurement.nad83(),
                        "wgs84",
                        measurement.wgs84(),
                        "uncertaintyM",
                        measurement.uncertaintyM(),
                        "epochs",
                        measurement.epochs(),
                        "fromPlanM",
                        fromPlanM));
    }
}
