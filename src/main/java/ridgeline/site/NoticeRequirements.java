package ridgeline.site;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import ridgeline.base.Words;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** The procedure above 250 m HAAT (15.709(g)(1)(ii)(A) to (E)). */
final class NoticeRequirements {
    private NoticeRequirements() {}

    static Optional<Unmet> checked(Case facts) {
        NoticeStatus notices = facts.notices();
        if (notices.refusal().isPresent() || !notices.needed() || notices.consulted() || notices.outgrown()) {
            return notices.refusal().map(Reason.CHECK_REFUSED::with);
        }
        return Optional.of(notices.outdated().map(Reason.CONSULT_AGAIN::with).orElse(Reason.NOT_CONSULTED.with()));
    }

    static Optional<Unmet> notified(Case facts) {
        NoticeStatus notices = facts.notices();
        if (notices.outgrown()) {
            return facts.installation().haatM().map(Reason.OUTGREW_NOTICES::with);
        }
        if (notices.needed() && notices.stationList().isEmpty()) {
            String why = notices.search().map(Survey.Search::problem).orElse("Import the FCC's station data.");
            return Optional.of(Reason.STATIONS_UNKNOWN.with(why));
        }
        return callSigns(facts, duty -> !duty.notified()).map(due -> {
            String count = Words.count(due.size(), "station");
            Unmet first = facts.starting() ? Reason.NOTICE_DUE.with(count, due) : Reason.NOTICE_LOST.with(due);
            return notices.outdated()
                    .map(why -> Reason.NOTICE_AGAIN.with(why, count, due))
                    .orElse(first);
        });
    }

    static Optional<Unmet> waited(Case facts) {
        Instant now = facts.now();
        Optional<List<String>> doubtful =
                callSigns(facts, duty -> duty.notified() && duty.served().equals(Instant.MAX));
        Optional<Instant> start = facts.notices().earliestStart(now).filter(now::isBefore);
        if (doubtful.isPresent() || start.isEmpty()) {
            return doubtful.map(Reason.TIME_IN_DOUBT::with);
        }
        return facts.starting()
                ? start.map(time -> Reason.FOUR_DAYS.with(Words.time(time.plusSeconds(59), facts.zone())))
                : callSigns(facts, duty -> now.isBefore(duty.served())).map(Reason.NOTICE_LOST::with);
    }

    /** Those of the required stations that pass a test, if any do. */
    private static Optional<List<String>> callSigns(Case facts, Predicate<NoticeStatus.Duty> which) {
        Stream<NoticeStatus.Duty> duties = facts.notices().required(facts.now()).filter(which);
        return Optional.of(duties.map(duty -> duty.station().callSign()).toList())
                .filter(all -> !all.isEmpty());
    }
}
