package ridgeline.site;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import ridgeline.rules.Channels;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** A radio without Internet reaches the database through another fixed radio, its base (15.711(c)(2)(iv)). */
final class GatewayRequirements {
    private GatewayRequirements() {}

    static Optional<Unmet> channelShared(Case facts) {
        return facts.site()
                .base()
                .flatMap(base -> base.sharesNoChannelWith(facts.installation().plan()));
    }

    static Optional<Unmet> apart(String base, List<Plan> basePlans, Plan customer) {
        List<Integer> used = basePlans.stream()
                .flatMap(plan -> plan.emission().channels().stream())
                .distinct()
                .sorted()
                .toList();
        List<Integer> own = customer.emission().channels();
        return used.isEmpty() || own.isEmpty() || !Collections.disjoint(used, own)
                ? Optional.empty()
                : Optional.of(Reason.NO_SHARED_CHANNEL.with(base, Channels.inWords(used)));
    }

    /** A base that has yet to commence is not down, so that the two can be brought up together. */
    static Optional<Unmet> up(Case facts) {
        Site site = facts.site();
        Plan plan = facts.installation().plan();
        if (site.fleet().loops(plan, base -> base.operating().plan())) {
            return Optional.of(Reason.GATEWAY_LOOP.with());
        }
        Radio gateway = plan.gateway();
        Site base = site.fleet().baseOf(plan).orElse(null);
        if (gateway == null || base == null) {
            return Optional.ofNullable(gateway)
                    .flatMap(site.fleet()::damagedSiteOf)
                    .map(name -> Reason.GATEWAY_DAMAGED.with(site.name(), name));
        }
        boolean onAir = base.onAir().isPresent();
        boolean down = base.retired()
                || (onAir
                        ? base.cease(facts.now(), facts.zone()).isPresent()
                        : base.ledgers().antennas.began());
        return Reason.GATEWAY_DOWN
                .when(down, site.name(), base.name())
                .or(() -> Reason.GATEWAY_REPLACED.when(!base.has(gateway), site.name(), base.name()))
                .or(() -> onAir ? onItsChannel(facts, base) : Optional.empty())
                .or(() -> Reason.GATEWAY_UNREGISTERED.when(
                        !onAir && base.registration().current().isEmpty(), site.name(), base.name()))
                .or(() -> onAir ? Optional.empty() : up(new Case(base, base.operating(), facts.now(), facts.zone())));
    }

    /** A channel that a base on the air only plans links nobody yet. One that it neither uses nor plans is the plan's fault. */
    private static Optional<Unmet> onItsChannel(Case facts, Site base) {
        Plan sending = base.operating().plan();
        boolean planAtFault =
                !facts.installation().onAir() && channelShared(facts).isPresent();
        return apart(base.name(), List.of(sending), facts.installation().plan())
                .filter(why -> !planAtFault)
                .map(why -> Reason.GATEWAY_OTHER_CHANNEL.with(
                        facts.site().name(),
                        base.name(),
                        Channels.inWords(sending.emission().channels())));
    }
}
