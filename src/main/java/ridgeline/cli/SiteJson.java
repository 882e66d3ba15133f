package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import ridgeline.base.Json;
import ridgeline.base.Words;
import ridgeline.journal.DamagedSite;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.history.Event;
import ridgeline.site.history.Survey;
import ridgeline.stations.StationList;

/** A site as --json prints it. Members may be added, never renamed or removed. */
final class SiteJson {
    private SiteJson() {}

    static ObjectNode of(Site site, Status status) {
        ObjectNode json = brief(site, status);
        json.putPOJO("plan", site.plan());
        json.putPOJO("terrain", site.survey().map(Survey::haat).orElse(null));
        json.putPOJO("measurement", site.measurementOnRecord().orElse(null));
        NoticeStatus notification = site.notification();
        json.put("noticeNeeded", notification.needed());
        json.putPOJO(
                "stationDataDate",
                notification.stationList().map(StationList::dataDate).orElse(null));
        ArrayNode stations = json.putArray("stations");
        for (NoticeStatus.Duty duty : notification.duties()) {
            ObjectNode station = Json.MAPPER.valueToTree(duty.station());
            stations.add(station.put("notified", duty.notified()));
            Event.Notified notice = duty.notice();
            if (notice != null) {
                station.put("person", notice.person())
                        .put("how", notice.how())
                        .putPOJO("sent", notice.sent().instant());
            }
        }
        Registration registration = site.registration();
        json.put(
                "registeredWith",
                registration.current().map(Event.Registered::database).orElse(null));
        json.put("registeredByRadio", registration.byRadio())
                .put("registryConfirmed", registration.confirmed().isPresent());
        json.put("inOutbox", registration.outbox().isPresent());
        json.putPOJO("answer", registration.lastAnswer().orElse(null));
        json.putPOJO("clearedUntil", status.clearedUntil());
        json.putPOJO(
                "running",
                registration
                        .running()
                        .map(running -> Map.of(
                                "since",
                                running.since(),
                                "plan",
                                running.commenced().plan(),
                                "changePlanned",
                                running.changePlanned()))
                        .orElse(null));
        json.putPOJO("notes", site.history().notes());
        return json.putPOJO("warnings", status.warnings());
    }

    /** What a list shows of each site. */
    static ObjectNode brief(Site site, Status status) {
        return Json.object()
                .put("name", site.name())
                .put("status", status.summary())
                .put("practice", site.rehearsal())
                .put("latitude", site.position().latitude())
                .put("longitude", site.position().longitude())
                .put("haatM", site.haatM().map(haatM -> Words.round(haatM, 2)).orElse(null))
                .put("archived", site.archived())
                .put("cleared", status.cleared())
                .put("inService", status.inService())
                .put("mustCease", status.cease() != null)
                .putPOJO("earliestStart", status.earliestStart())
                .putPOJO("blockers", status.blockers());
    }

    /** What a list shows of a site that cannot be read. */
    static ObjectNode damaged(DamagedSite site) {
        ObjectNode json =
                Json.object().put("name", site.name()).put("status", "damaged").put("cleared", false);
        json.putArray("blockers")
                .addObject()
                .put("code", "damaged")
                .put("rule", "")
                .put("message", site.getMessage());
        return json;
    }
}
