package ridgeline.practice;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.BiConsumer;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.gnss.LiveMeasurement;
import ridgeline.gnss.MeasureSettings;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.Step;
import ridgeline.site.history.SentTime;
import ridgeline.site.text.Timeline;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.notifying.NoticeForm;
import ridgeline.workspace.notifying.NoticeRecorder;
import ridgeline.workspace.notifying.NoticeWriter;

/** One whole installation on the practice ridge, from the plan to the printed record. */
public final class Rehearsal {
    /** The site as it ended, and the papers that were written. */
    public record Result(Site site, Status status, List<Path> files) {}

    private Rehearsal() {}

    public static Result run(PracticeWorld world, Path out, BiConsumer<Step, String> tell) {
        Workspace workspace = world.workspace();
        Clock clock = workspace.clock();
        String name = PracticeWorld.SITE;
        Path letters = out.resolve("letters.pdf");
        Path sheet = out.resolve("radio-sheet.pdf");
        Path record = out.resolve("record.pdf");

        Site site = world.planRidge();
        tell.accept(
                Step.PLAN,
                Timeline.operation(site.plan()) + "; the HAAT is "
                        + Words.fixed(site.terms().haatM(), 1) + " m, so notice is due.");

        world.useCases().consulting().ask(name, PracticeDatabase.ID, Progress.NONE);
        NoticeWriter.Written written = world.useCases().noticeWriter().writeLetters(name, letters, Progress.NONE);
        NoticeRecorder.Recorded sent = world.useCases()
                .noticeRecorder()
                .sent(name, List.of(), "Chief Engineer", NoticeForm.LETTER, SentTime.now(clock), Progress.NONE);
        tell.accept(
                Step.NOTIFY,
                "Ran the database check, and wrote "
                        + Words.count(written.notices().size(), "letter") + " for " + Words.list(sent.callSigns())
                        + ".");
        world.skipWait(sent.site());
        tell.accept(Step.NOTIFY, "Skipped the four days, to " + Words.time(clock.instant(), clock.getZone()) + ".");

        LiveMeasurement live = LiveMeasurement.take(
                PracticeReceiver.at(Landscape.RIDGE, clock), MeasureSettings.DEFAULT, clock, state -> {});
        world.useCases().planning().recordMeasurement(site, live, Progress.NONE);
        tell.accept(
                Step.MEASURE,
                live.measurement().nad83() + ", within "
                        + Words.fixed(live.measurement().uncertaintyM(), 1) + " m, from the simulated receiver.");

        var registrar = world.useCases().registrar();
        Problem refusal = registrar
                .register(
                        registrar.preview(name, PracticeDatabase.ID, Progress.NONE),
                        PracticeWorld.PASSPHRASE.toCharArray(),
                        Progress.NONE)
                .problem();
        if (refusal != null) {
            throw refusal;
        }
        tell.accept(Step.REGISTER, "Signed, and accepted by the practice database.");

        Site commenced =
                world.useCases().commencing().commence(name, Progress.NONE).site();
        tell.accept(Step.COMMENCE, "The database offers the planned channels: the site is cleared.");
        var papers = world.useCases().papers();
        AtomicFile.write(sheet, papers.sheet(commenced).pdf());
        papers.writeRecord(commenced, record, PracticeWorld.PASSPHRASE.toCharArray());
        return new Result(commenced, commenced.status(clock), List.of(letters, sheet, record));
    }
}
