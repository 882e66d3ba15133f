package ridgeline.ui.session;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Units;
import ridgeline.rules.Channels;
import ridgeline.site.history.Availability;
import ridgeline.stations.Forecast;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.kit.DisplayUnits;

/** A bar for each channel, as high as the power on offer, with the operating channels marked (15.711(f)). */
public final class ChannelChart extends FlowPane {
    private static final double FULL_DBM = 42;
    private static final double BAR_HEIGHT = 22;

    /** One channel: its maximum EIRP, or null where it is closed, and what more there is to say. */
    private record Bar(int channel, @Nullable Double eirpDbm, String detail) {}

    private ChannelChart(
            String kind, List<Bar> bars, List<Integer> operating, DisplayUnits units, @Nullable IntConsumer toggle) {
        super(2, 4);
        setPrefWrapLength(300);
        getStyleClass().addAll("channels", kind);
        bars.forEach(bar -> getChildren().add(cell(bar, operating.contains(bar.channel), units, toggle)));
    }

    /** Ridgeline's forecast, in outline. A click on a channel is passed on, if anyone wants it. */
    public static Node forecast(
            Forecast forecast, List<Integer> planned, DisplayUnits units, @Nullable IntConsumer toggle) {
        List<Bar> bars = forecast.channels().stream()
                .map(channel -> new Bar(
                        channel.channel(),
                        channel.maxEirpDbm(),
                        channel.limitedBy().stream()
                                .limit(3)
                                .map(Forecast.Obstacle::message)
                                .collect(Collectors.joining("\n"))))
                .toList();
        List<String> open = forecast.bands().stream()
                .filter(Forecast.Congestion::lessCongested)
                .map(band -> band.band().label())
                .toList();
        return Controls.column(
                new ChannelChart("forecast", bars, planned, units, toggle),
                Controls.note(key(units)
                        + (open.isEmpty()
                                ? " This does not look like a less congested area, so expect at most 36 dBm and 250 m HAAT."
                                : " This looks like a less congested area on " + Words.list(open)
                                        + ", where more power and height are allowed.")
                        + " By FCC data of " + forecast.dataDate() + ". " + forecast.caveat()));
    }

    /** The database's answer, in solid bars. */
    public static Node answer(Availability answer, List<Integer> operating, Shell shell) {
        Instant now = shell.workspace().clock().instant();
        SortedMap<Integer, Double> offered = answer.channelsAt(now);
        List<Bar> bars = IntStream.rangeClosed(Channels.FIRST, Channels.LAST)
                .filter(channel ->
                        channel <= Channels.LAST_TV || offered.containsKey(channel) || operating.contains(channel))
                .mapToObj(channel -> new Bar(
                        channel,
                        offered.get(channel),
                        answer.offeredUntil(channel, offered.getOrDefault(channel, 0.0), now)
                                .map(until -> "Scheduled until " + shell.time(until))
                                .orElse("")))
                .toList();
        VBox chart = Controls.column(
                new ChannelChart("answer", bars, operating, shell.units(), null), Controls.note(key(shell.units())));
        var planned = new LinkedHashMap<String, String>();
        bars.stream()
                .filter(bar -> operating.contains(bar.channel))
                .forEach(bar -> planned.put(
                        "Channel " + bar.channel,
                        power(bar, shell.units()) + (bar.detail.isEmpty() ? "" : ". " + bar.detail)));
        chart.getChildren().add(Controls.facts(planned));
        return chart;
    }

    private static String key(DisplayUnits units) {
        return "Above each channel, its maximum EIRP in " + (units.watts() ? "watts" : "dBm")
                + "; × is closed; yours are framed.";
    }

    private static String power(Bar bar, DisplayUnits units) {
        return bar.eirpDbm == null ? "closed" : "up to " + units.power(bar.eirpDbm);
    }

    private static Node cell(Bar bar, boolean operating, DisplayUnits units, @Nullable IntConsumer toggle) {
        Double dbm = bar.eirpDbm;
        Region column = Controls.styled(new Region(), "bar");
        column.setMaxWidth(16);
        column.setPrefHeight(dbm == null ? 0 : Math.max(3, BAR_HEIGHT * Math.min(dbm, FULL_DBM) / FULL_DBM));
        column.setVisible(dbm != null);
        String figure = dbm == null
                ? "×"
                : units.watts()
                        ? Words.number(Words.round(Units.watts(dbm), Units.watts(dbm) < 1 ? 2 : 1))
                                .replaceFirst("^0", "")
                        : Words.fixed(Math.floor(dbm), 0);
        var stack = new VBox(
                Controls.styled(new Label(figure), "power"),
                column,
                Controls.styled(new Label(String.valueOf(bar.channel)), "number"));
        stack.setAlignment(Pos.BOTTOM_CENTER);
        stack.setPrefSize(26, BAR_HEIGHT + 34);
        Labeled cell = toggle == null
                ? new Label()
                : Controls.button("channel-" + bar.channel, "", () -> toggle.accept(bar.channel));
        cell.setGraphic(stack);
        // The keyboard has the Channels field, and need not pass 35 cells on its way down the page.
        cell.setFocusTraversable(false);
        cell.getStyleClass().setAll(operating ? List.of("channel", "operating") : List.of("channel"));
        String words = ("Channel " + bar.channel + ": " + power(bar, units) + (operating ? ", planned" : "") + "\n"
                        + bar.detail)
                .strip();
        cell.setAccessibleText(words);
        cell.setTooltip(new Tooltip(words));
        return cell;
    }
}
