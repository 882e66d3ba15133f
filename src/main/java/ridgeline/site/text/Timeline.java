package ridgeline.site.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.gnss.Measurement;
import ridgeline.rules.Channels;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.MakerDuty;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Survey;
import ridgeline.stations.StationList;

/** A site's history in words, for the command line, the window and the record alike. */
public final class Timeline {
    /**
     * One entry in words.
     *
     * @param marks says if it is withdrawn, imported, or the start of a branch; otherwise empty
     */
    public record Line(String id, String hash, Instant at, String by, String text, String marks, boolean withdrawn) {
        public String describe(ZoneId zone) {
            return id + "  " + Words.time(at, zone) + "  " + by + (marks.isEmpty() ? "" : "  [" + marks + "]")
                    + "\n          " + text;
        }
    }

    private Timeline() {}

    public static List<Line> of(History history) {
        var lines = new ArrayList<Line>();
        Plan plan = ((Event.Planned) history.entries().get(0).event()).plan();
        String previous = null;
        for (Entry entry : history.entries()) {
            var marks = new StringJoiner(", ");
            if (history.isWithdrawn(entry)) {
                marks.add("withdrawn");
            }
            if (entry.imported()) {
                marks.add("imported");
            }
            if (entry.parents().size() > 1) {
                marks.add("joins two histories");
            } else if (previous != null && !entry.parents().contains(previous)) {
                marks.add("other history, after " + entry.parents().get(0).substring(0, 8));
            }
            lines.add(new Line(
                    entry.id(),
                    entry.hash(),
                    entry.at(),
                    entry.by(),
                    text(entry.event(), plan),
                    marks.toString(),
                    history.isWithdrawn(entry)));
            if (entry.event() instanceof Event.Planned planned) {
                plan = planned.plan();
            }
            if (entry.event() instanceof Event.Changed change && !history.isWithdrawn(entry)) {
                plan = change.plan();
            }
            previous = entry.hash();
        }
        return lines;
    }

    /** As {@link #of}, with each long run of routine re-checks cut to its ends, so that months of watching still print. */
    public static List<Line> folded(History history) {
        List<Line> lines = of(history);
        List<Entry> entries = history.entries();
        var folded = new ArrayList<Line>();
        int passed = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (i > 0
                    && i + 1 < lines.size()
                    && line.marks.replace("imported", "").isEmpty()
                    && entries.subList(i - 1, i + 2).stream().allMatch(Timeline::routine)) {
                passed++;
                continue;
            }
            String skipped =
                    passed == 0 ? "" : "(After " + Words.count(passed, "more re-check") + ", listed in an export.) ";
            folded.add(new Line(line.id, line.hash, line.at, line.by, skipped + line.text, line.marks, line.withdrawn));
            passed = 0;
        }
        return folded;
    }

    private static boolean routine(Entry entry) {
        return (entry.event() instanceof Event.Answered list && list.shownOn() == null)
                || entry.event() instanceof Event.Unanswered
                || entry.event() instanceof Event.DeviceAnswered;
    }

    /** Whether an event's words are chiefly what a person typed. */
    public static boolean quotesSomeone(Event event) {
        return event instanceof Event.Noted
                || event instanceof Event.Replied
                || event instanceof Event.Bounced
                || event instanceof Event.Corrected
                || event instanceof Event.Retired
                || event instanceof Event.TimesSent;
    }

    /** Height, power and channels. */
    public static String operation(Plan plan) {
        return Words.number(plan.aglM()) + " m above ground, "
                + Words.number(plan.emission().eirpDbm()) + " dBm EIRP, "
                + channels(plan);
    }

    private static String channels(Plan plan) {
        return plan.emission().channels().isEmpty()
                ? "no channel chosen"
                : Channels.inWords(plan.emission().channels());
    }

    /** One event in words; {@code before} is the plan that it found. */
    public static String text(Event event, Plan before) {
        if (event instanceof Event.Planned planned) {
            return "Planned at " + planned.plan().position() + ": " + operation(planned.plan()) + ".";
        }
        if (event instanceof Event.Changed change) {
            return changed(before, change);
        }
        if (event instanceof Event.Surveyed surveyed) {
            return surveyed(surveyed.survey());
        }
        if (event instanceof Event.Measured measured) {
            Measurement measurement = measured.measurement();
            return "Measured on " + measurement.port() + ": " + measurement.nad83() + ", within "
                    + Words.fixed(measurement.uncertaintyM(), 1) + " m (95%), from " + measurement.epochs()
                    + " epochs.";
        }
        if (event instanceof Event.Commenced commenced) {
            return "Commenced: " + operation(commenced.plan()) + ".";
        }
        if (event instanceof Event.Retired retired) {
            return ("Taken out of service. " + retired.reason()).strip();
        }
        if (event instanceof Event.Corrected correction) {
            return "Withdrew entry " + correction.entry().substring(0, 8) + ": " + correction.reason();
        }
        if (event instanceof Event.Renamed renamed) {
            return "Renamed to '" + renamed.name() + "'.";
        }
        if (event instanceof Event.Archived archive) {
            return ((archive.archived() ? "Archived. " : "Restored from the archive. ") + archive.note()).strip();
        }
        if (event instanceof Event.Noted note) {
            String photos = note.attachments().isEmpty()
                    ? ""
                    : " with " + Words.count(note.attachments().size(), "photo");
            return "Note" + photos + (note.text().isEmpty() ? "." : ": " + note.text());
        }
        if (event instanceof Event.Reconciled reconciled) {
            return ("Reviewed and accepted the history. " + reconciled.note()).strip();
        }
        return notices(event)
                .or(() -> database(event))
                .or(() -> operating(event))
                .orElseThrow(() -> new IllegalArgumentException("No description for " + event.getClass()));
    }

    private static Optional<String> notices(Event event) {
        if (event instanceof Event.Consulted check) {
            return Optional.of("Database check for " + terms(check.terms()) + (check.saidNo() ? ", refused: " : ": ")
                    + check.reference()
                    + (check.databaseHaatM() == null
                            ? ""
                            : " (its HAAT: " + Words.fixed(check.databaseHaatM(), 1) + " m)"));
        }
        if (event instanceof Event.Drafted draft) {
            return Optional.of("Wrote " + draft.form() + " for " + Words.list(draft.stations()) + "; not sent yet.");
        }
        if (event instanceof Event.MailTried tried) {
            return Optional.of(
                    "Mail to " + tried.to() + " for " + Words.list(tried.stations()) + ": " + tried.outcome());
        }
        if (event instanceof Event.Notified notice) {
            return Optional.of("Notified " + Words.list(notice.stations()) + " of " + terms(notice.terms()) + ": "
                    + notice.person() + (notice.to().isEmpty() ? "" : " (" + notice.to() + ")") + ", by " + notice.how()
                    + ", sent " + notice.sent()
                    + (notice.accepted() ? "; the mail server accepted it." : "; recorded by the installer."));
        }
        if (event instanceof Event.Bounced bounce) {
            return Optional.of(
                    ("The notice to " + Words.list(bounce.stations()) + " was returned. " + bounce.reason()).strip());
        }
        if (event instanceof Event.Replied reply) {
            return Optional.of(reply.person() + " replied for " + reply.station() + " on " + reply.received()
                    + (reply.asksOperatingTimes() ? ", asking for the operating times" : "")
                    + (reply.text().isEmpty() ? "." : ": " + reply.text()));
        }
        if (event instanceof Event.TimesSent answer) {
            return Optional.of("Sent the operating times to " + answer.person() + " for " + answer.station() + ", by "
                    + answer.how() + ", " + answer.sent() + ": " + answer.times());
        }
        return Optional.empty();
    }

    private static Optional<String> database(Event event) {
        if (event instanceof Event.Queued queued) {
            return Optional.of("Registration for '" + queued.database() + "' signed by " + queued.signer() + ".");
        }
        if (event instanceof Event.Registered done && done.vouched()) {
            return Optional.of(done.signer() + " signed that the radio has registered itself at "
                    + done.particulars().position() + ". Ridgeline sent nothing.");
        }
        if (event instanceof Event.RegistryConfirmed seen) {
            return Optional.of(
                    "The database's public registry of " + LocalDate.ofInstant(seen.registryOf(), ZoneOffset.UTC)
                            + " lists the radio with the same nine fields.");
        }
        if (event instanceof Event.Answered shown && shown.shownOn() != null) {
            SortedMap<Integer, Double> open =
                    shown.answer().channelsAt(shown.answer().askedAt());
            return Optional.of("Read from the radio (" + shown.shownOn() + "): "
                    + (open.isEmpty()
                            ? "no channel"
                            : Channels.inWords(List.copyOf(open.keySet())) + " at up to "
                                    + Words.number(Collections.max(open.values())) + " dBm")
                    + ".");
        }
        if (event instanceof Event.Registered done) {
            return Optional.of("Registered with '" + done.database() + "' at "
                    + done.particulars().position() + ".");
        }
        if (event instanceof Event.Unregistered refused) {
            return Optional.of("Not registered with " + refused.database() + ". " + refused.reason());
        }
        if (event instanceof Event.Unanswered failure) {
            return Optional.of("No usable response from " + failure.database() + ". " + failure.reason());
        }
        if (event instanceof Event.Answered answered) {
            return Optional.of(offered(answered.answer()) + ".");
        }
        return Optional.empty();
    }

    private static Optional<String> operating(Event event) {
        if (event instanceof Event.Displaced displaced) {
            return Optional.of("The radio is treated as moved. " + displaced.reason());
        }
        if (event instanceof Event.Pushed push) {
            return Optional.of((pushed(push) + " " + push.source()).strip());
        }
        if (event instanceof Event.ClockSetBack) {
            return Optional.of("The laptop's clock was set back; earlier database responses no longer count.");
        }
        if (event instanceof Event.Restored restored) {
            return Optional.of(("Restored from a backup; earlier database responses no longer count. "
                            + Objects.requireNonNullElse(restored.lost(), ""))
                    .strip());
        }
        if (event instanceof Event.DeviceAdded added) {
            NetworkDevice device = added.device();
            return Optional.of("Added the " + device.kind().title() + " '" + device.name() + "', FCC ID "
                    + device.radio().fccId() + ", " + Words.number(device.eirpDbm()) + " dBm.");
        }
        if (event instanceof Event.DeviceRemoved removed) {
            return Optional.of("Removed the device '" + removed.device() + "'.");
        }
        if (event instanceof Event.DeviceAnswered answered) {
            return Optional.of(offered(answered.answer()) + " to '" + answered.device() + "' "
                    + (answered.at() == null ? "throughout its area." : "at " + answered.at() + "."));
        }
        if (event instanceof Event.ClientVerified verified) {
            return Optional.of(("The database " + (verified.valid() ? "accepted" : "did not accept")
                            + " the FCC ID of '" + verified.device() + "'. " + verified.reason())
                    .strip());
        }
        if (event instanceof Event.Decided decided) {
            return Optional.of("Watching " + (decided.device().isEmpty() ? "the radio" : "'" + decided.device() + "'")
                    + ": " + decided.verdict());
        }
        if (event instanceof Event.DutiesConfirmed confirmed) {
            return Optional.of("Confirmed the manufacturer's duties for " + confirmed.fccId() + ": "
                    + (confirmed.duties().isEmpty()
                            ? "none"
                            : confirmed.duties().stream().map(MakerDuty::rule).collect(Collectors.joining("; ")))
                    + ".");
        }
        return Optional.empty();
    }

    private static String pushed(Event.Pushed push) {
        String channels = push.channels().size() > Channels.LAST - Channels.FIRST
                ? "every channel"
                : Channels.inWords(push.channels());
        return "The database "
                + (push.maxEirpDbm() == null
                        ? "withdrew " + channels
                        : "lowered " + channels + " to " + Words.number(push.maxEirpDbm()) + " dBm")
                + ".";
    }

    private static String offered(Availability answer) {
        Set<Integer> channels = answer.channelsAt(answer.schedule().stream()
                        .map(Availability.Slot::start)
                        .findFirst()
                        .filter(answer.askedAt()::isBefore)
                        .orElse(answer.askedAt()))
                .keySet();
        return "The database '" + answer.database() + "' offered "
                + (channels.isEmpty() ? "no channel" : Channels.inWords(List.copyOf(channels)));
    }

    private static String terms(NotifiedParameters terms) {
        return terms.position() + ", " + Words.fixed(terms.haatM(), 1) + " m HAAT, " + Words.number(terms.eirpDbm())
                + " dBm";
    }

    private static String surveyed(Survey survey) {
        Survey.Search search = survey.search();
        StationList found = search == null ? null : search.found();
        String stations = found != null
                ? "; " + Words.count(found.stations().size(), "station") + " potentially affected, by FCC data of "
                        + found.dataDate()
                : search != null ? "; stations not known" : "";
        return "HAAT calculated as " + Words.fixed(survey.haat().decidingM(), 1) + " m" + stations + ".";
    }

    private static String changed(Plan before, Event.Changed change) {
        Plan after = change.plan();
        var parts = new ArrayList<String>();
        if (!after.position().equals(before.position())) {
            parts.add("moved " + Words.fixed(Geodesy.distanceM(before.position(), after.position()), 0) + " m to "
                    + after.position());
        } else if (change.moved()) {
            parts.add("relocated");
        }
        // Only what changed is named, since a correction leaves anything that was merely planned as a plan.
        if (after.aglM() != before.aglM()) {
            parts.add("now " + Words.number(after.aglM()) + " m above ground");
        }
        if (after.emission().eirpDbm() != before.emission().eirpDbm()) {
            parts.add("now " + Words.number(after.emission().eirpDbm()) + " dBm EIRP");
        }
        if (!after.emission().channels().equals(before.emission().channels())) {
            parts.add("now " + channels(after));
        }
        if (!after.radio().equals(before.radio())) {
            parts.add("radio " + after.radio().fccId() + ", serial number "
                    + after.radio().serial());
        }
        if (!after.owner().equals(before.owner())) {
            parts.add("owner " + after.owner());
        }
        if (!after.contact().equals(before.contact())) {
            parts.add("contact "
                    + String.join(
                            ", ",
                            after.contact().name(),
                            after.contact().address(),
                            after.contact().email(),
                            after.contact().phone()));
        }
        if (after.notifyAnyway() != before.notifyAnyway()) {
            parts.add(after.notifyAnyway() ? "notify anyway" : "notify only if needed");
        }
        if (change.corrects() && after.equals(before)) {
            return "The last change was a correction: the installed radio is already like that.";
        }
        return parts.isEmpty()
                ? "Changed the plan's details."
                : (change.corrects() ? "Corrected to match the installed radio: " : "Changed: ")
                        + String.join("; ", parts) + ".";
    }
}
