package ridgeline.site;

import static ridgeline.site.Verdict.cease;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Fence;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.gnss.TrackPoint;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.rules.Limits;
import ridgeline.site.Verdict.MayTransmit;
import ridgeline.site.Verdict.MustCease;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.NetworkDevice.Kind;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/**
 * May this device transmit now? A fixed radio's verdict is its site's; clients and vehicles add their own rules.
 *
 * @param device one of the site's devices, or none for its fixed radio
 */
public record Permission(Site site, @Nullable NetworkDevice device, ZoneId zone) {
    /** A mobile device ceases this near its fence's edge (15.711(k)(8)). */
    public static final double FENCE_MARGIN_M = 1900;

    /** A Mode II device needs a new list after a longer move (15.711(d)(2)). */
    private static final double MODE2_MOVE_M = 100;

    /** Between position checks, and between a Mode I client's contacts (15.711(d)(1), (e)(4), (k)(8)). */
    static final Duration MINUTE = Duration.ofSeconds(60);

    public Verdict decide(Observed seen, Instant now) {
        if (device != null) {
            boolean wentBack = site.ledgers().answers.clockWentBack(now);
            return wentBack ? cease(Reason.CLOCK_WENT_BACK) : decide(device, seen, now, Instant.MAX);
        }
        Verdict verdict = Case.onAir(site, now, zone);
        return seen.positionUnchecked() && verdict.barred().isEmpty() ? cease(Reason.POSITION_UNCHECKED) : verdict;
    }

    /** A device's verdict, by what had been said up to some time. */
    Verdict decide(NetworkDevice unit, Observed seen, Instant now, Instant asOf) {
        Optional<Verdict> barred = prohibition(unit).map(MustCease::new);
        boolean client = unit.kind() == Kind.MODE1;
        return barred.orElseGet(() -> client ? client(unit, seen.heard(), now) : roaming(unit, seen.fix(), now, asOf));
    }

    /** Why the rules can never let this device transmit, if they cannot. */
    public static Optional<Unmet> prohibition(NetworkDevice unit) {
        Kind kind = unit.kind();
        boolean mobile = kind == Kind.MOBILE;
        boolean outOfBand =
                unit.channels().stream().anyMatch(each -> each < kind.firstChannel() || each > kind.lastChannel());
        return Reason.AIRBORNE
                .when(mobile && unit.airborne())
                .or(() -> Reason.DEVICE_POWER.when(unit.eirpDbm() > kind.maxEirpDbm(), kind.title(), kind.maxEirpDbm()))
                .or(() -> Reason.DEVICE_CHANNELS.when(outOfBand, kind.title(), kind.firstChannel(), kind.lastChannel()))
                .or(() -> Reason.NO_FENCE.when(mobile && (unit.fence() == null || unit.peak() == null)))
                .or(() -> Optional.ofNullable(unit.peak())
                        .filter(peak -> peak.haat().decidingM() > Limits.MAX_HAAT_M)
                        .map(peak -> Reason.FENCE_TOO_HIGH.with(peak.haat().decidingM(), peak.position())));
    }

    /** What must be given up, where a device may go on but not on all its channels or at its full power (15.711(c)(2)(ii)). */
    public Optional<String> cutback(Verdict verdict) {
        Emission wanted =
                device == null ? site.operating().plan().emission() : Emission.of(device.eirpDbm(), device.channels());
        return verdict instanceof MayTransmit may ? cutback(wanted, may.eirpDbm()) : Optional.empty();
    }

    static Optional<String> cutback(Emission wanted, Map<Integer, Double> left) {
        var lost = new ArrayList<>(wanted.channels());
        lost.removeAll(left.keySet());
        var cutback = new StringBuilder(lost.isEmpty() ? "" : "Stop using " + Channels.inWords(lost) + ". ");
        left.forEach((channel, dbm) -> {
            if (wanted.channels().contains(channel) && dbm < wanted.eirpDbm()) {
                cutback.append("Lower channel " + channel + " to " + Words.number(dbm) + " dBm. ");
            }
        });
        return cutback.isEmpty() ? Optional.empty() : Optional.of(cutback + "[47 CFR 15.711(c)(2)(ii)]");
    }

    /** When the database should next be asked; empty while there is nothing to ask it. */
    public Optional<Instant> nextContact(Observed seen, Instant now) {
        Emission host = site.operating().plan().emission();
        if (device == null || device.kind() == Kind.MODE1) {
            List<Integer> channels = device == null ? host.channels() : List.of();
            Optional<Offers> offers = site.registration().toContinue();
            Instant next = offers.map(it -> it.nextContact(channels, host.narrowband(), now))
                    .orElse(now);
            return site.operating().onAir() ? Optional.of(next) : Optional.empty();
        }
        if (prohibition(device).isPresent() || (seen.fix() == null && device.fence() == null)) {
            return Optional.empty();
        }
        List<Integer> channels = device.channels();
        Optional<Offers> offers = covering(device, seen.fix(), Instant.MAX);
        return offers.map(it -> it.nextContact(channels, false, now)).or(() -> Optional.of(now));
    }

    /** The channels that the site's radio may give this client, whether or not it has been heard from (15.711(e)(1), (3)). */
    public Verdict offerTo(NetworkDevice client, Instant now) {
        Event.ClientVerified verified = site.deployment().verification(client).orElse(null);
        if (verified == null || !verified.valid()) {
            return verified == null ? cease(Reason.CLIENT_UNVERIFIED) : cease(Reason.CLIENT_REFUSED, verified.reason());
        }
        if (!(Case.onAir(site, now, zone) instanceof MayTransmit hostMay)) {
            return cease(Reason.HOST_CEASED);
        }
        Installation host = site.operating();
        RegistrationDetails antenna = host.details().orElseThrow();
        // A host that is held to 40 mW holds its clients to that (15.709(a)(1)(ii)).
        boolean heldLow = Collections.max(hostMay.eirpDbm().values()) <= Limits.LOW_POWER_DBM;
        double dbm = heldLow ? Math.min(client.eirpDbm(), Limits.LOW_POWER_DBM) : client.eirpDbm();
        Double servesDbm = host.plan().emission().mode1EirpDbm();
        if (servesDbm == null || servesDbm < dbm) {
            return cease(Reason.HOST_SERVES_LESS, dbm);
        }
        if (host.haatM().orElseThrow() > Limits.MODE1_HAAT_M) {
            return cease(Reason.HOST_TOO_HIGH);
        }
        Optional<Double> figure = site.ledgers().antennas.databaseExcessM(host.position(), antenna.aglM());
        RegistrationDetails accepted = verified.acceptedHost();
        if (figure.isEmpty() && (accepted == null || !accepted.sameAntenna(antenna))) {
            return cease(Reason.HOST_HAAT_UNVERIFIED);
        }
        Offers offers = site.registration().toContinue().orElseThrow();
        Offers bounded = verified.list() == null ? offers : offers.within(verified.list());
        return grant(bounded, Emission.of(dbm, client.candidates(host.position())), now)
                .notPast(hostMay.until(), hostMay.rule());
    }

    private Verdict grant(Offers offers, Emission wanted, Instant now) {
        return offers.grant(offers.usable(wanted, now), false, Standard.TO_CONTINUE, now, zone);
    }

    private Verdict client(NetworkDevice client, @Nullable Instant heard, Instant now) {
        Verdict offer = offerTo(client, now);
        if (heard == null || !recent(heard, now)) {
            return offer instanceof MayTransmit ? cease(Reason.CLIENT_SILENT) : offer;
        }
        return offer.notPast(heard.plus(MINUTE), Reason.CLIENT_SILENT.rule());
    }

    private Verdict roaming(NetworkDevice roamer, @Nullable TrackPoint fix, Instant now, Instant asOf) {
        boolean mobile = roamer.kind() == Kind.MOBILE;
        Reason noFix = mobile ? Reason.MOBILE_NO_FIX : Reason.PORTABLE_NO_FIX;
        if (fix == null || !recent(fix.time(), now)) {
            return cease(noFix);
        }
        Fence fence = roamer.fence();
        if (mobile && fence != null && !inside(fence, fix, FENCE_MARGIN_M)) {
            return cease(fence.contains(fix.nad83()) ? Reason.NEAR_FENCE : Reason.OUTSIDE_FENCE);
        }
        return covering(roamer, fix, asOf)
                .filter(Offers::grants)
                .map(offers -> grant(offers, Emission.of(roamer.eirpDbm(), roamer.candidates(fix.nad83())), now))
                .orElseGet(() -> cease(mobile ? Reason.NO_FENCE_LIST : Reason.NO_LOCAL_LIST))
                .notPast(fix.time().plus(MINUTE), noFix.rule());
    }

    /** Whether a device is at least this far inside a fence, wherever within its uncertainty it really is. */
    public static boolean inside(Fence fence, TrackPoint fix, double marginM) {
        return fence.contains(fix.nad83()) && fence.distanceToEdgeM(fix.nad83()) - fix.uncertaintyM() > marginM;
    }

    private Optional<Offers> covering(NetworkDevice roamer, @Nullable TrackPoint fix, Instant asOf) {
        Fence area = roamer.fence();
        boolean inArea = area != null && (fix == null || roamer.kind() == Kind.MOBILE || inside(area, fix, 0));
        Predicate<Answers.Word> applies = word -> word.at() == null ? inArea : near(word.at(), word.answer(), fix);
        return site.ledgers().answers.offers(word -> word.device().equals(roamer.name()) && applies.test(word), asOf);
    }

    private static boolean near(Position asked, Availability answer, @Nullable TrackPoint fix) {
        double reachM = Math.min(MODE2_MOVE_M, Objects.requireNonNullElse(answer.maxLocationChangeM(), MODE2_MOVE_M));
        return fix != null && Geodesy.distanceM(asked, fix.nad83()) <= reachM;
    }

    private static boolean recent(Instant time, Instant now) {
        return !time.isAfter(now) && !now.isAfter(time.plus(MINUTE));
    }
}
