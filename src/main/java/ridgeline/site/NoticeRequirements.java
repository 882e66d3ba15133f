package ridgeline.site;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ridgeline.base.Words;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** The procedure above 250 m HAAT (15.709(g)(1)(ii)(A) to (E)). */
final class NoticeRequirements {
    private NoticeRequirements() {}

    static Optional<Unmet> checked(Case facts) {
        NoticeStatus notices = facts.notices();
        if (notices.refusal().isPresent() || !notices.needed() || notices.consulted() || outgrown(facts)) {
            return notices.refusal().map(said -> Reason.CHECK_REFUSED.with(said));
        }
        return Optional.of(notices.outdated()
                .map(why -> Reason.CONSULT_AGAIN.with(why))
                .orElseGet(() -> Reason.NOT_CONSULTED.with()));
    }

    static Optional<Unmet> notified(Case facts) {
        NoticeStatus notices = facts.notices();
        if (!notices.needed()) {
            return Optional.empty();
        }
        if (outgrown(facts)) {
            return Optional.of(Reason.OUTGREW_NOTICES.with(
                    Words.fixed(facts.installation().haatM().orElseThrow(), 0)));
        }
        if (notices.stationList().isEmpty()) {
            return Optional.of(Reason.STATIONS_UNKNOWN.with(
                    notices.search().map(Survey.Search::problem).orElse("Import the FCC's station data.")));
        }
        List<String> due = callSigns(facts, duty -> !duty.notified());
        if (due.isEmpty() || facts.installation().onAir()) {
            return Reason.NOTICE_LOST.when(!due.isEmpty(), Words.list(due));
        }
        String count = Words.count(due.size(), "station");
        return Optional.of(notices.outdated()
                .map(why -> Reason.NOTICE_AGAIN.with(why, count, Words.list(due)))
                .orElseGet(() -> Reason.NOTICE_DUE.with(count, Words.list(due))));
    }

    static Optional<Unmet> waited(Case facts) {
        if (!facts.notices().needed()) {
            return Optional.empty();
        }
        List<String> doubtful =
                callSigns(facts, duty -> duty.notified() && duty.served().equals(Instant.MAX));
        return Reason.TIME_IN_DOUBT
                .when(!doubtful.isEmpty(), Words.list(doubtful))
                .or(() -> facts.notices()
                        .earliestStart(facts.now())
                        .filter(facts.now()::isBefore)
                        .map(start -> facts.installation().onAir()
                                ? Reason.NOTICE_LOST.with(Words.list(
                                        callSigns(facts, duty -> facts.now().isBefore(duty.served()))))
                                : Reason.FOUR_DAYS.with(Words.time(start.plusSeconds(59), facts.zone()))));
    }

    /** Whether a radio on the air now reaches further than the stations were listed for when it started. */
    private static boolean outgrown(Case facts) {
        return facts.installation().onAir()
                && facts.notices().needed()
                && facts.notices().stationList().isEmpty();
    }

    private static List<String> callSigns(Case facts, Predicate<NoticeStatus.Duty> which) {
        return facts.notices().required(facts.now()).stream()
                .filter(which)
                .map(duty -> duty.station().callSign())
                .toList();
    }
}
