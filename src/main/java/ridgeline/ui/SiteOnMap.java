package ridgeline.ui;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.stations.AffectedStation;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;
import ridgeline.ui.setup.TerrainTopic;

/** Puts the sites, and all that is known of the chosen one, on the map. */
final class SiteOnMap {
    private final Shell shell;
    private final MapContent map;
    private final Latest contours = new Latest();
    private String shownId = "";
    private View shownView = View.PLAN;
    private boolean zoomToContours;

    SiteOnMap(Shell shell) {
        this.shell = shell;
        map = shell.map().content();
        map.onSiteClicked().set(shell.session()::choose);
        map.onFetchTerrain().set(shell.practice() ? null : position -> TerrainTopic.pack(shell, position, () -> {}));
        shell.session().rows().subscribe(rows -> map.sites()
                .set(rows.stream()
                        .map(row -> new MapContent.SiteMark(
                                row.site().id(),
                                row.site().name(),
                                row.site().plan().position(),
                                row.summary(),
                                row.site()
                                        .base()
                                        .filter(base -> !row.site().retired())
                                        .map(base -> base.plan().position())
                                        .orElse(null)))
                        .toList()));
    }

    void show(@Nullable Site site) {
        Optional<Site> chosen = Optional.ofNullable(site);
        contours.drop();
        map.contours().set(List.of());
        map.pin().set(chosen.map(each -> each.plan().position()).orElse(null));
        map.siteFigure()
                .set(chosen.flatMap(each -> each.haatM()
                                .map(haatM -> new MapContent.SiteFigure(
                                        each.plan().position(), each.plan().aglM(), haatM)))
                        .orElse(null));
        map.measured()
                .set(chosen.flatMap(Site::measurement)
                        .map(measured -> new MapContent.Measured(measured.nad83(), measured.uncertaintyM()))
                        .orElse(null));
        map.registered()
                .set(chosen.flatMap(each -> each.registration().last())
                        .map(registered -> registered.particulars().position())
                        .orElse(null));
        map.notified()
                .set(chosen.flatMap(each -> each.history().all(Event.Notified.class).stream()
                                .reduce((earlier, later) -> later))
                        .map(notice -> notice.terms().position())
                        .orElse(null));
        if (site == null || !site.id().equals(shownId)) {
            map.coverage().set(null);
        }
        if (site == null) {
            shownId = "";
            return;
        }
        map.mastAglM().set(site.plan().aglM());
        View view = shell.session().view().get();
        boolean another = !site.id().equals(shownId);
        zoomToContours = view == View.NOTIFY && (zoomToContours || another || shownView != View.NOTIFY);
        if (another || (shownView == View.NOTIFY && view != View.NOTIFY)) {
            map.selectedCallSign().set(null);
            shell.map().show(site.plan().position());
        }
        shownId = site.id();
        shownView = view;
        // The plan's page draws the contours of what is being typed.
        if (view != View.PLAN) {
            List<AffectedStation> stations = site.notification().duties().stream()
                    .map(NoticeStatus.Duty::station)
                    .toList();
            contours.compute(
                    () -> MapContent.Contour.of(shell.workspace().sites().outlines(site), stations),
                    found -> {
                        map.contours().set(found);
                        if (zoomToContours && !found.isEmpty()) {
                            zoomToContours = false;
                            shell.map().showEverything();
                        }
                    },
                    problem -> shell.session().news().set(problem.getMessage()));
        }
    }
}
