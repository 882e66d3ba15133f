package ridgeline.workspace.notifying;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.SentTime;
import ridgeline.stations.AffectedStation;

/** A notice that the installer says was sent, held against the site's history: what it said, and what is doubtful. */
record ReportedNotice(Site site, NoticeForm how, SentTime when) {
    /** What a sending to a station said, and the file that said it. */
    record Said(NotifiedParameters terms, List<Attachment> files) {}

    static List<String> callSigns(List<AffectedStation> stations) {
        return stations.stream().map(AffectedStation::callSign).toList();
    }

    /** What the installer should check about a sending that has just been recorded. */
    List<String> doubts(Site after, List<AffectedStation> stations, Instant now) {
        var doubts = new ArrayList<String>();
        Duration age = Duration.between(when.instant(), now);
        if (age.toDays() > 60) {
            doubts.add(when + " is " + Words.ago(age) + "; if that is a mistake, withdraw the entry.");
        }
        List<AffectedStation> written = site.notification().written();
        backdated(stations).ifPresent(why -> doubts.add(why + " If that is a mistake, withdraw the entry."));
        List<AffectedStation> due = after.notification().due();
        List<AffectedStation> own = stations.stream()
                .filter(station -> !written.contains(station)
                        && site.notification().due().contains(station)
                        && !due.contains(station))
                .toList();
        if (!own.isEmpty() && !site.history().all(Event.Drafted.class).isEmpty()) {
            doubts.add(
                    "No letter or draft to " + Words.list(callSigns(own))
                            + " was waiting here, so this is recorded as a notice that you wrote yourself; if you sent none, withdraw the entry.");
        }
        List<AffectedStation> unwritten = due.stream()
                .filter(station -> !written.isEmpty() && !written.contains(station) && !stations.contains(station))
                .toList();
        if (!unwritten.isEmpty()) {
            doubts.add(
                    "No letter or draft was written to " + Words.list(callSigns(unwritten))
                            + ", so notice to them is still due; write and send it, or record it by station if you told them yourself.");
        }
        List<AffectedStation> stillDue = due.stream().filter(stations::contains).toList();
        if (!stillDue.isEmpty()) {
            doubts.add("The notice to " + Words.list(callSigns(stillDue))
                    + " is still due: it was written before the site changed"
                    + after.notification()
                            .outdated()
                            .map(why -> " (" + why + ")")
                            .orElse("")
                    + "; write a new one and send that.");
        } else {
            changedSince()
                    .ifPresent(
                            why -> doubts.add(
                                    "Since that date " + why
                                            + ". Ridgeline assumes that the notice gave the current values; if it did not, withdraw the entry and send a new one."));
        }
        return doubts;
    }

    /** Says so, if this is dated before Ridgeline wrote the notice. */
    Optional<String> backdated(List<AffectedStation> stations) {
        List<AffectedStation> written = site.notification().written();
        List<AffectedStation> early = stations.stream()
                .filter(station -> written.contains(station)
                        && site.history().standing().stream()
                                .noneMatch(entry -> entry.event() instanceof Event.Drafted draft
                                        && names(draft.stations(), station)
                                        && before(entry)))
                .toList();
        return early.isEmpty()
                ? Optional.empty()
                : Optional.of("You entered " + when + ", which is before the notice to " + Words.list(callSigns(early))
                        + " was written in Ridgeline. The four days count from the date that you entered.");
    }

    /** The sending that came back cannot be recorded a second time, nor an earlier one that went the same way. */
    void requireNotBounced(AffectedStation station) {
        Event.Notified last = null;
        for (Entry entry : site.history().standing()) {
            if (entry.event() instanceof Event.Notified notice && names(notice.stations(), station)) {
                last = notice;
            } else if (entry.event() instanceof Event.Bounced bounce
                    && names(bounce.stations(), station)
                    && last != null
                    && last.how().equals(how.label())
                    && repeats(last.sent(), entry)) {
                throw Problem.refused(
                        "The " + last.how() + " to " + station.callSign() + " of " + last.sent()
                                + " came back, so it does not count as notice; send a new one, and record it with its own date and time (15.709(g)(1)(ii)(B)).");
            }
        }
    }

    /** A date alone cannot tell a new sending from the one that went on that day. */
    private boolean repeats(SentTime bounced, Entry bounce) {
        return when.dateOnly()
                ? !when.date().isAfter(bounced.date())
                : !when.instant().isAfter(bounced.instant()) && !before(bounce);
    }

    /** The last letter or draft written before the sending, if there is one; otherwise no file. */
    Said said(AffectedStation station) {
        Event.Drafted sent = null;
        Event.Drafted posted = null;
        for (Entry entry : site.history().standing()) {
            Event event = entry.event();
            if (event instanceof Event.Drafted draft && names(draft.stations(), station) && before(entry)) {
                boolean otherForm = sent != null
                        && sent.form().equals(how.draft())
                        && !draft.form().equals(how.draft());
                sent = otherForm ? sent : draft;
            } else if (event instanceof Event.Notified notice && names(notice.stations(), station)) {
                posted = sent;
                sent = null;
            } else if (event instanceof Event.Bounced bounce && names(bounce.stations(), station) && sent == null) {
                // A letter that came back may be posted again, and then still gives its old figures.
                sent = posted != null
                                && posted.form().equals(how.draft())
                                && !posted.terms().cover(site.terms())
                        ? posted
                        : null;
            }
        }
        if (sent != null) {
            return new Said(sent.terms(), sent.attachments());
        }
        // A message that Ridgeline lost sight of in a crash spoke of the site as it then was.
        Optional<NotifiedParameters> lost = Optional.ofNullable(
                        NoticeRecorder.unsettledMail(site).get(station.key()))
                .filter(entry -> how == NoticeForm.EMAIL)
                .flatMap(entry -> termsAfter(site.history().entries().indexOf(entry) + 1));
        return new Said(
                lost.or(() -> alreadyOutdated(station))
                        .orElseGet(() -> site.notification().termsSentTo(station)),
                List.of());
    }

    /** A sending from before a change, and no later than a notice that the change outdated, is no new notice. */
    private Optional<NotifiedParameters> alreadyOutdated(AffectedStation station) {
        return site.history().all(Event.Notified.class).stream()
                .filter(notice -> names(notice.stations(), station)
                        && !notice.sent().instant().isBefore(when.instant()))
                .map(Event.Notified::terms)
                .filter(terms -> !terms.cover(site.terms()) && changedSince().isPresent())
                .findFirst();
    }

    /** How the operation has come to exceed what it was at that time, if it has. */
    private Optional<String> changedSince() {
        return termsAfter((int) site.history().entries().stream()
                        .takeWhile(this::before)
                        .count())
                .flatMap(then -> then.exceededBy(site.terms()));
    }

    /** Typed times have no seconds. */
    private boolean before(Entry entry) {
        return !entry.at().truncatedTo(ChronoUnit.MINUTES).isAfter(when.instant());
    }

    /** The operation as it stood after this many entries, if it had been surveyed. */
    private Optional<NotifiedParameters> termsAfter(int entries) {
        return entries == 0
                ? Optional.empty()
                : Optional.of(site.after(entries))
                        .filter(then -> then.haatM().isPresent())
                        .map(Site::terms);
    }

    private static boolean names(List<Event.Addressee> stations, AffectedStation station) {
        return stations.stream().anyMatch(named -> named.key().equals(station.key()));
    }
}
