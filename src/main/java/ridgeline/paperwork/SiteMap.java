package ridgeline.paperwork;

import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.sf.geographiclib.GeodesicData;
import ridgeline.base.Words;
import ridgeline.geo.BaseMap;
import ridgeline.geo.BaseMapArea;
import ridgeline.geo.Bounds;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.Outline;

/** A vector map of a site and its stations' contours. Distances and bearings from the site are true to scale. */
final class SiteMap {
    private static final float HEIGHT = 400;
    private static final float SMALL_HEIGHT = 230;
    private static final double RADIAL_M = 16_100;
    private static final float LABEL = 7;
    private static final float PLACE_SPACING = 60;
    /** Transmitters nearer to each other than this, in points, share a mark. */
    private static final float CROWDED = 9;

    private record Spot(float x, float y) {}

    private final PdfContentByte page;
    private final Rectangle frame;
    private final Typeface type;
    private final Position center;
    private final double pointsPerM;
    private final List<Rectangle> taken = new ArrayList<>();

    private SiteMap(PdfContentByte page, Rectangle frame, Typeface type, Position center, double reachM) {
        this.page = page;
        this.frame = frame;
        this.type = type;
        this.center = center;
        pointsPerM = frame.getHeight() / 2 / reachM;
    }

    static void add(Paper paper, Site site, List<Outline> outlines) {
        List<AffectedStation> stations = site.notification().duties().stream()
                .map(NoticeStatus.Duty::station)
                .toList();
        add(paper.heading("Map", HEIGHT + 30), HEIGHT, site, stations, outlines);
    }

    /** For a letter: one licensee's stations. */
    static void addSmall(Paper paper, Site site, List<AffectedStation> stations, List<Outline> outlines) {
        add(paper, SMALL_HEIGHT, site, stations, outlines);
    }

    private static void add(
            Paper paper, float height, Site site, List<AffectedStation> stations, List<Outline> outlines) {
        List<String> callSigns =
                stations.stream().map(AffectedStation::callSign).toList();
        List<Outline> drawn = outlines.stream()
                .filter(outline -> callSigns.contains(outline.callSign()))
                .toList();
        double separationM = stations.stream()
                .mapToDouble(station -> station.separationKm() * 1000)
                .max()
                .orElse(0);
        double farthestM = drawn.stream()
                .mapToDouble(outline -> Geodesy.distanceM(site.position(), outline.transmitter()))
                .max()
                .orElse(0);
        double reachM = Math.max(Math.max(25_000, 1.3 * separationM), Math.min(250_000, 1.15 * farthestM));
        paper.figure(height, (page, box) -> new SiteMap(page, box, paper.type(), site.position(), reachM)
                .draw(drawn, callSigns, separationM));
        paper.note(
                "The site, with its eight radials to 16.1 km. True north is up. Gray lines are counties, states and coasts ("
                        + BaseMap.CREDIT + ")."
                        + (stations.isEmpty()
                                ? ""
                                : " The shaded circle is the largest separation, " + Words.fixed(separationM / 1000, 1)
                                        + " km. Triangles are transmitters, numbered as in the table of stations. Contours are solid (fcc), dashed (extended) or dotted (estimated)."));
    }

    private void draw(List<Outline> outlines, List<String> callSigns, double separationM) {
        Spot site = spot(center);
        page.saveState();
        page.rectangle(frame.getLeft(), frame.getBottom(), frame.getWidth(), frame.getHeight());
        page.clip();
        page.newPath();
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        page.setGrayFill(0.92f);
        page.circle(site.x, site.y, (float) (separationM * pointsPerM));
        page.fill();
        page.setGrayStroke(0.72f);
        borders(BaseMap.counties(view()), 0.3f);
        page.setGrayStroke(0.55f);
        borders(BaseMap.neighbors(view()), 0.6f);
        borders(BaseMap.states(view()), 1.4f);
        page.setGrayFill(0);
        page.setGrayStroke(0);
        outlines.forEach(this::contour);
        page.setLineDash(0);
        page.setLineWidth(0.5f);
        for (int azimuth = 0; azimuth < 360; azimuth += 45) {
            path(List.of(center, Geodesy.destination(center, azimuth, RADIAL_M)));
        }
        page.stroke();
        taken.add(around(site, 5));
        scale();
        label(site, type.bold("Site", LABEL + 2), 7);
        transmitters(outlines, callSigns);
        page.setLineWidth(1.2f);
        page.setGrayFill(1);
        page.circle(site.x, site.y, 4);
        page.fillStroke();
        page.setGrayFill(0);
        page.circle(site.x, site.y, 1.6f);
        page.fill();
        places();
        page.restoreState();
        page.setLineWidth(0.8f);
        page.rectangle(frame.getLeft(), frame.getBottom(), frame.getWidth(), frame.getHeight());
        page.stroke();
    }

    private Bounds view() {
        double halfHeight = frame.getHeight() / 2 / pointsPerM / 110_000;
        double halfWidth = halfHeight
                * frame.getWidth()
                / frame.getHeight()
                / Math.cos(Math.toRadians(Math.min(85, Math.abs(center.latitude()) + halfHeight)));
        return new Bounds(
                center.latitude() - halfHeight,
                center.longitude() - halfWidth,
                center.latitude() + halfHeight,
                center.longitude() + halfWidth);
    }

    private void borders(List<BaseMapArea> areas, float width) {
        page.setLineWidth(width);
        Bounds view = view();
        for (BaseMapArea area : areas) {
            for (BaseMapArea.Ring ring : area.rings()) {
                // Only the stretches that may show: a coast has thousands of points.
                boolean drawing = false;
                for (int i = 1; i < ring.size(); i++) {
                    boolean shows = Math.max(ring.latitude(i - 1), ring.latitude(i)) >= view.south()
                            && Math.min(ring.latitude(i - 1), ring.latitude(i)) <= view.north()
                            && Math.max(ring.longitude(i - 1), ring.longitude(i)) >= view.west()
                            && Math.min(ring.longitude(i - 1), ring.longitude(i)) <= view.east();
                    if (shows && !drawing) {
                        path(List.of(new Position(ring.latitude(i - 1), ring.longitude(i - 1))));
                    }
                    if (shows) {
                        Spot next = spot(new Position(ring.latitude(i), ring.longitude(i)));
                        page.lineTo(next.x, next.y);
                    }
                    drawing = shows;
                }
            }
        }
        page.stroke();
    }

    private void places() {
        page.setLineWidth(0.5f);
        var shown = new ArrayList<Spot>();
        for (BaseMap.Place place : BaseMap.places(view(), 150)) {
            Spot spot = spot(place.position());
            boolean room =
                    shown.stream().allMatch(other -> Math.hypot(other.x - spot.x, other.y - spot.y) > PLACE_SPACING)
                            && taken.stream().noneMatch(other -> overlap(around(spot, 2), other));
            if (room && label(spot, type.regular(place.name(), LABEL - 0.5f), 2.5f)) {
                page.circle(spot.x, spot.y, 1.3f);
                page.stroke();
                taken.add(around(spot, 2));
                shown.add(spot);
            }
        }
    }

    private void contour(Outline outline) {
        page.setLineWidth(0.8f);
        page.setLineDash(
                switch (outline.contour()) {
                    case FCC -> new float[0];
                    case EXTENDED -> new float[] {5, 2.5f};
                    case ESTIMATED -> new float[] {1, 2};
                },
                0);
        path(outline.ring());
        page.closePathStroke();
    }

    private void transmitters(List<Outline> outlines, List<String> callSigns) {
        var marks = new LinkedHashMap<Spot, SortedSet<Integer>>();
        for (Outline outline : outlines) {
            Spot own = spot(outline.transmitter());
            Spot mark = marks.keySet().stream()
                    .filter(other -> Math.hypot(other.x - own.x, other.y - own.y) < CROWDED)
                    .findFirst()
                    .orElse(own);
            marks.computeIfAbsent(mark, spot -> new TreeSet<>()).add(callSigns.indexOf(outline.callSign()) + 1);
        }
        for (Spot mark : marks.keySet()) {
            page.moveTo(mark.x - 3.5f, mark.y - 2.5f);
            page.lineTo(mark.x + 3.5f, mark.y - 2.5f);
            page.lineTo(mark.x, mark.y + 3.5f);
            page.fill();
            taken.add(around(mark, 3.5f));
        }
        marks.forEach((mark, numbers) -> {
            String names =
                    numbers.size() == 1 ? numbers.first() + " " + callSigns.get(numbers.first() - 1) : ranges(numbers);
            if (!label(mark, type.bold(names, LABEL), 5) && !label(mark, type.bold(ranges(numbers), LABEL), 5)) {
                write(type.bold(ranges(numbers), LABEL), mark.x + 5, mark.y - 3);
            }
        });
    }

    /** "1–3, 7". */
    private static String ranges(SortedSet<Integer> numbers) {
        var text = new StringBuilder();
        for (int number : numbers) {
            if (!numbers.contains(number - 1)) {
                text.append(text.isEmpty() ? "" : ", ").append(number);
            } else if (!numbers.contains(number + 1)) {
                text.append('–').append(number);
            }
        }
        return text.toString();
    }

    private void scale() {
        int km = IntStream.of(100, 50, 20, 10)
                .filter(length -> length * 1000 * pointsPerM <= 110)
                .findFirst()
                .orElse(5);
        float length = (float) (km * 1000 * pointsPerM);
        float x = frame.getLeft() + 10;
        float y = frame.getBottom() + 10;
        blank(new Rectangle(x - 4, y - 4, x + length + 4, y + 15));
        page.rectangle(x, y, length, 2);
        page.fill();
        write(type.regular(km + " km (" + Words.fixed(km / 1.609344, 0) + " mi)", LABEL), x, y + 4);
    }

    /** Writes beside a spot where there is room, and says whether there was. */
    private boolean label(Spot spot, Phrase words, float gap) {
        float width = ColumnText.getWidth(words) + 2;
        for (Spot corner : List.of(
                new Spot(spot.x + gap, spot.y - 4),
                new Spot(spot.x - gap - width, spot.y - 4),
                new Spot(spot.x - width / 2, spot.y + gap),
                new Spot(spot.x - width / 2, spot.y - gap - 9))) {
            var box = new Rectangle(corner.x, corner.y, corner.x + width, corner.y + 9);
            boolean inside = box.getLeft() > frame.getLeft()
                    && box.getRight() < frame.getRight()
                    && box.getBottom() > frame.getBottom()
                    && box.getTop() < frame.getTop();
            if (inside && taken.stream().noneMatch(other -> overlap(box, other))) {
                blank(box);
                write(words, corner.x + 1, corner.y);
                return true;
            }
        }
        return false;
    }

    private void blank(Rectangle box) {
        taken.add(box);
        page.saveState();
        page.setGrayFill(1);
        page.rectangle(box.getLeft(), box.getBottom(), box.getWidth(), box.getHeight());
        page.fill();
        page.restoreState();
    }

    private void write(Phrase words, float x, float y) {
        ColumnText.showTextAligned(page, Element.ALIGN_LEFT, words, x, y + 2, 0);
    }

    private static boolean overlap(Rectangle one, Rectangle other) {
        return one.getLeft() < other.getRight()
                && other.getLeft() < one.getRight()
                && one.getBottom() < other.getTop()
                && other.getBottom() < one.getTop();
    }

    private static Rectangle around(Spot spot, float reach) {
        return new Rectangle(spot.x - reach, spot.y - reach, spot.x + reach, spot.y + reach);
    }

    private void path(List<Position> line) {
        for (int i = 0; i < line.size(); i++) {
            Spot spot = spot(line.get(i));
            if (i == 0) {
                page.moveTo(spot.x, spot.y);
            } else {
                page.lineTo(spot.x, spot.y);
            }
        }
    }

    private Spot spot(Position position) {
        GeodesicData way =
                Geodesy.GRS80.Inverse(center.latitude(), center.longitude(), position.latitude(), position.longitude());
        double azimuth = Math.toRadians(way.azi1);
        return new Spot(
                (float) (frame.getLeft() + frame.getWidth() / 2 + way.s12 * pointsPerM * Math.sin(azimuth)),
                (float) (frame.getBottom() + frame.getHeight() / 2 + way.s12 * pointsPerM * Math.cos(azimuth)));
    }
}
