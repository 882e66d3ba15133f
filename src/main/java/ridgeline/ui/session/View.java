package ridgeline.ui.session;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import ridgeline.site.Step;

/** The pages beside the map: the five steps, then those that follow them. */
public enum View {
    PLAN,
    NOTIFY,
    MEASURE,
    REGISTER,
    COMMENCE,
    OPERATE,
    PAPERS,
    NETWORK;

    public static View of(Step step) {
        return valueOf(step.name());
    }

    public String title() {
        return this == PAPERS
                ? "Records"
                : name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    public Optional<Step> step() {
        return Arrays.stream(Step.values())
                .filter(step -> step.name().equals(name()))
                .findFirst();
    }
}
