package ridgeline.site;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.rules.Channels;
import ridgeline.rules.Limits;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** What does not stop a site, but should be read. */
final class Warnings {

    private static final double NEARBY_M = 1000;

    private Warnings() {}

    static List<String> of(Site site, NoticeStatus notification, Instant now) {
        var warnings = new ArrayList<String>();
        notification
                .openRequests()
                .forEach(
                        request -> warnings.add(
                                request.station()
                                        + " has asked for the operating times, and you have not recorded a written reply (15.709(g)(1)(ii)(D))."));
        if (site.retired()) {
            return warnings;
        }
        site.registration()
                .left(now)
                .filter(left -> !left.isEmpty())
                .flatMap(left -> Permission.cutback(site.operating().plan().emission(), left))
                .ifPresent(cutback -> warnings.add("The database has cut back the radio on the air. " + cutback));
        Unmet offAir = site.ledgers().antennas.offAir;
        if (offAir.reason() == Reason.MOVED && site.ledgers().antennas.start.isPresent()) {
            warnings.add("The radio must not transmit. " + offAir);
        }
        if (site.rehearsal() && !site.practice()) {
            warnings.add("The last response came from a practice database, which authorizes nothing.");
        }
        if (!site.rehearsal()
                && site.history()
                        .last(Event.Consulted.class::isInstance)
                        .filter(entry -> ((Event.Consulted) entry.event()).practice())
                        .isPresent()) {
            warnings.add(
                    "The last database check was with a practice database; it will not count once you use a real database.");
        }
        if (site.history().entries().stream()
                .anyMatch(entry -> !entry.imported() && entry.at().isAfter(now.plus(NoticeTimes.SLACK)))) {
            warnings.add("This site has entries dated later than the laptop's clock; check the clock.");
        }
        site.haatM().map(PlanLimits::doubts).ifPresent(warnings::addAll);
        warnings.addAll(aboutDatabaseHaat(site));
        warnings.addAll(aboutClientLists(site, now));
        site.deployment().devices().stream()
                .filter(device -> site.history()
                        .last(event -> event instanceof Event.DeviceAnswered answered
                                && answered.device().equals(device.name()))
                        .isEmpty())
                .forEach(device -> device.caution().ifPresent(warnings::add));
        warnings.addAll(aboutDuties(notification, now));
        if (site.history().last(Event.Answered.class::isInstance).isEmpty()) {
            site.haatM()
                    .flatMap(haatM ->
                            PlanLimits.needsLessCongested(haatM, site.plan().emission()))
                    .ifPresent(warnings::add);
        }
        site.survey()
                .map(Survey::haat)
                .filter(haat -> haat.voidSamples() > 0)
                .ifPresent(haat -> warnings.add(Words.count(haat.voidSamples(), "terrain sample")
                        + " had no elevation data and were left out of the HAAT."));
        site.survey()
                .map(survey -> survey.haat().carriedM())
                .filter(carriedM -> carriedM >= 1)
                .ifPresent(
                        carriedM -> warnings.add("Other terrain data gave this site a HAAT " + Words.fixed(carriedM, 1)
                                + " m higher than the terrain data used last. Ridgeline uses the higher value."));
        if (notification.needed()) {
            if (notification.search().map(Survey.Search::unchecked).isPresent()) {
                warnings.add(
                        "This workspace has no station data for this area, so the saved station list could not be rechecked. Import the FCC's files.");
            }
            notification
                    .stationList()
                    .ifPresent(list -> warnings.addAll(list.warningsOn(LocalDate.ofInstant(now, ZoneOffset.UTC))));
            notification.duties().stream()
                    .filter(duty -> duty.formerLicensee() != null && !duty.notified())
                    .forEach(duty -> warnings.add("The notice to "
                            + duty.station().callSign() + " was for " + duty.formerLicensee()
                            + ", and the FCC now lists " + duty.station().licensee() + "; notify that licensee."));
        } else {
            haatLeftBehind(site).ifPresent(warnings::add);
        }
        double offPlanM = Geodesy.distanceM(site.plan().position(), site.position());
        if (offPlanM > RegistrationDetails.DRIFT_M) {
            warnings.add(
                    "The measured position is " + Words.fixed(offPlanM, 0)
                            + " m from the planned position. Ridgeline uses the measured one, so check that this is the right site.");
        }
        return warnings;
    }

    /** A database's HAAT is not carried past 100 m, though it may have been all that called for notice. */
    private static Optional<String> haatLeftBehind(Site site) {
        if (site.haatM().isEmpty() || site.databaseExcessM().isPresent()) {
            return Optional.empty();
        }
        return site.history().all(Event.Consulted.class).stream()
                .filter(check -> check.databaseHaatM() != null)
                .reduce((earlier, later) -> later)
                .filter(check -> Limits.noticeDue(check.terms().haatM())
                        && Geodesy.distanceM(check.terms().position(), site.position()) <= NEARBY_M)
                .map(
                        check -> "The database check gave a HAAT of "
                                + Words.fixed(check.terms().haatM(), 0) + " m at "
                                + Words.fixed(Geodesy.distanceM(check.terms().position(), site.position()), 0)
                                + " m from here. Run the database check for this position, because a HAAT over 250 m requires notices (15.709(g)(1)(ii)).");
    }

    private static List<String> aboutDatabaseHaat(Site site) {
        var warnings = new ArrayList<String>();
        site.history().all(Event.Consulted.class).stream()
                .filter(check -> check.databaseHaatM() != null)
                .reduce((earlier, later) -> later)
                .filter(Event.Consulted::awaitsConfirmation)
                .ifPresent(
                        check -> warnings.add(
                                "The typed HAAT of " + Words.fixed(Objects.requireNonNull(check.databaseHaatM()), 1)
                                        + " m is more than 60 m below Ridgeline's " + Words.fixed(check.ownHaatM(), 1)
                                        + " m, so it is not used yet. Check the value and its unit, then record it again and confirm it."));
        site.survey()
                .map(survey -> survey.haat().decidingM())
                .filter(ownM -> Limits.noticeDue(ownM) && !site.notification().needed())
                .ifPresent(ownM -> warnings.add("The database's HAAT of "
                        + Words.fixed(site.terms().haatM(), 1) + " m needs no notice, but Ridgeline's is "
                        + Words.fixed(ownM, 1) + " m; we recommend that you notify anyway."));
        return warnings;
    }

    /** The database's list for a client keeps the added distances of 15.712(a)(2), which its host's own list may not. */
    private static List<String> aboutClientLists(Site site, Instant now) {
        List<Integer> closed = site.deployment().devices().stream()
                .flatMap(device -> site.deployment().verification(device).map(Event.ClientVerified::list).stream())
                .flatMap(list -> site.plan().emission().channels().stream()
                        .filter(channel -> !list.lastWordAt(now).containsKey(channel)))
                .distinct()
                .sorted()
                .toList();
        return closed.isEmpty()
                ? List.of()
                : List.of(
                        "The database's list for Mode I clients leaves out " + Channels.inWords(closed)
                                + ". A radio that serves Mode I clients needs larger separations, so it may be barred there too. Choose a channel from that list (15.712(a)(2)).");
    }

    private static List<String> aboutDuties(NoticeStatus notification, Instant now) {
        var advised = new ArrayList<String>();
        var recounted = new ArrayList<String>();
        for (NoticeStatus.Duty duty : notification.duties()) {
            if (!duty.notified() && duty.onlyAdvised(now)) {
                advised.add(duty.station().callSign());
            } else if (duty.timeInDoubt()
                    && now.isBefore(duty.served())
                    && duty.served().isBefore(Instant.MAX)) {
                recounted.add(duty.station().callSign());
            }
        }
        var warnings = new ArrayList<String>();
        if (!advised.isEmpty()) {
            warnings.add("Only a construction permit is listed for " + Words.list(advised)
                    + ", so notice is advised but not required while the station data is under 30 days old.");
        }
        if (!recounted.isEmpty()) {
            warnings.add(
                    "The laptop's clock was behind when the notice to " + Words.list(recounted)
                            + " was recorded, so the four days count from the next time reported by a GPS receiver or the database. If you sent the notice earlier, mark it as sent again with the correct date and time.");
        }
        return warnings;
    }
}
