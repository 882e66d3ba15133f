package ridgeline.site;

import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** A radio without Internet reaches the database through another fixed radio, its base (15.711(c)(2)(iv)). */
final class GatewayRequirements {
    private GatewayRequirements() {}

    static Optional<Unmet> channelShared(Case facts) {
        return facts.site().base().flatMap(base -> base.sharesNoChannelWith(facts.plan()));
    }

    static Optional<Unmet> plansApart(Site base, Plan customer, Plan... basePlans) {
        var used = new TreeSet<Integer>();
        Stream.of(basePlans).forEach(plan -> used.addAll(plan.emission().channels()));
        return Reason.NO_SHARED_CHANNEL.when(
                apart(used, customer.emission().channels()), base.name(), List.copyOf(used));
    }

    private static boolean apart(Collection<Integer> some, Collection<Integer> others) {
        return !some.isEmpty() && !others.isEmpty() && Collections.disjoint(some, others);
    }

    /** A base that has yet to commence is not down, so that the two can be brought up together. */
    static Optional<Unmet> up(Case facts) {
        Fleet fleet = facts.site().fleet();
        String name = facts.site().name();
        Radio gateway = facts.plan().gateway();
        if (gateway == null) {
            return Optional.empty();
        }
        if (fleet.loops(facts.plan(), base -> base.operating().plan())) {
            return Optional.of(Reason.GATEWAY_LOOP.with());
        }
        Site base = fleet.baseOf(facts.plan()).orElse(null);
        if (base == null) {
            return fleet.damagedSiteOf(gateway).map(damaged -> Reason.GATEWAY_DAMAGED.with(name, damaged));
        }
        boolean onAir = base.operating().onAir();
        boolean stopped = onAir
                ? base.cease(facts.now(), facts.zone()).isPresent()
                : base.ledgers().antennas.start.isPresent();
        return Reason.GATEWAY_DOWN
                .when(base.retired() || stopped, name, base.name())
                .or(() -> Reason.GATEWAY_REPLACED.when(!base.has(gateway), name, base.name()))
                .or(() -> onAir ? onItsChannel(facts, base) : ready(facts, base));
    }

    /** A channel that a base on the air only plans, or has lost, links nobody. One that it neither has nor plans is the plan's fault. */
    private static Optional<Unmet> onItsChannel(Case facts, Site base) {
        List<Integer> theirs = inUse(base, facts.now());
        List<Integer> own = facts.starting() ? facts.plan().emission().channels() : inUse(facts.site(), facts.now());
        boolean unheard =
                apart(theirs, own) && !(facts.starting() && channelShared(facts).isPresent());
        return Reason.GATEWAY_OTHER_CHANNEL.when(unheard, facts.site().name(), base.name(), theirs, own);
    }

    private static List<Integer> inUse(Site site, Instant now) {
        List<Integer> all = site.operating().plan().emission().channels();
        return site.registration()
                .left(now)
                .map(left -> List.copyOf(left.keySet()))
                .orElse(all);
    }

    private static Optional<Unmet> ready(Case facts, Site base) {
        return base.registration().current().isEmpty()
                ? Optional.of(Reason.GATEWAY_UNREGISTERED.with(facts.site().name(), base.name()))
                : up(new Case(base, base.operating(), facts.now(), facts.zone()));
    }
}
