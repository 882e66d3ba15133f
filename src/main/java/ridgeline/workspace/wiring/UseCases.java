package ridgeline.workspace.wiring;

import ridgeline.gnss.Ports;
import ridgeline.workspace.Home;
import ridgeline.workspace.RadioPresets;
import ridgeline.workspace.Sites;
import ridgeline.workspace.Workspace;
import ridgeline.workspace.checkup.Checkup;
import ridgeline.workspace.checkup.PracticeLeftovers;
import ridgeline.workspace.linking.ChannelRanking;
import ridgeline.workspace.linking.CoverageMaps;
import ridgeline.workspace.linking.Links;
import ridgeline.workspace.notifying.ContactBook;
import ridgeline.workspace.notifying.ContactLookup;
import ridgeline.workspace.notifying.NoticeMailer;
import ridgeline.workspace.notifying.NoticeRecorder;
import ridgeline.workspace.notifying.NoticeWriter;
import ridgeline.workspace.notifying.Replies;
import ridgeline.workspace.operating.DatabaseQueries;
import ridgeline.workspace.operating.Devices;
import ridgeline.workspace.operating.Watch;
import ridgeline.workspace.planning.PlanWarnings;
import ridgeline.workspace.planning.Planning;
import ridgeline.workspace.planning.Previewing;
import ridgeline.workspace.planning.SiteFiling;
import ridgeline.workspace.planning.SiteNotes;
import ridgeline.workspace.registering.Commencing;
import ridgeline.workspace.registering.Consulting;
import ridgeline.workspace.registering.Databases;
import ridgeline.workspace.registering.Outbox;
import ridgeline.workspace.registering.Registrar;
import ridgeline.workspace.registering.RegistrationWarnings;
import ridgeline.workspace.registering.Registry;
import ridgeline.workspace.registering.SelfRegistration;
import ridgeline.workspace.sharing.AutomaticBackups;
import ridgeline.workspace.sharing.Backups;
import ridgeline.workspace.sharing.Evidence;
import ridgeline.workspace.sharing.Exports;
import ridgeline.workspace.sharing.FleetExport;
import ridgeline.workspace.sharing.FleetImport;
import ridgeline.workspace.sharing.Papers;
import ridgeline.workspace.sharing.Repairs;

/** Builds every use case of one workspace, and hands each what it uses. Making one touches no file. */
public final class UseCases {
    private final Workspace workspace;
    private final Databases databases;
    private final ContactBook contactBook;
    private final Checkup checkup;
    private final PracticeLeftovers practiceLeftovers;
    private final NoticeWriter noticeWriter;
    private final ContactLookup contactLookup;
    private final NoticeMailer noticeMailer;
    private final NoticeRecorder noticeRecorder;
    private final Replies replies;
    private final Commencing commencing;
    private final DatabaseQueries databaseQueries;
    private final Devices devices;
    private final Planning planning;
    private final Previewing previewing;
    private final PlanWarnings planWarnings;
    private final Consulting consulting;
    private final Outbox outbox;
    private final Registrar registrar;
    private final Registry registry;
    private final SelfRegistration selfRegistration;
    private final Links links;
    private final ChannelRanking channelRanking;
    private final CoverageMaps coverageMaps;
    private final RadioPresets radioPresets;
    private final Backups backups;
    private final AutomaticBackups automaticBackups;
    private final Repairs repairs;
    private final SiteFiling siteFiling;
    private final SiteNotes siteNotes;
    private final Evidence evidence;
    private final Exports exports;
    private final FleetExport fleetExport;
    private final FleetImport fleetImport;
    private final Papers papers;

    public UseCases(Workspace workspace) {
        this.workspace = workspace;
        Home home = workspace.home();
        Sites sites = workspace.sites();
        databases = new Databases(home);
        contactBook = new ContactBook(home);

        noticeWriter = new NoticeWriter(home, sites, contactBook);
        contactLookup = new ContactLookup(home, contactBook, noticeWriter);
        noticeMailer = new NoticeMailer(home, sites, noticeWriter);
        noticeRecorder = new NoticeRecorder(home, sites, noticeWriter);
        replies = new Replies(home, sites, noticeWriter);
        commencing = new Commencing(home, sites, databases);
        databaseQueries = new DatabaseQueries(home, commencing, databases);
        devices = new Devices(home, sites, workspace.terrain(), databaseQueries);
        radioPresets = new RadioPresets(home);
        links = new Links(home, workspace.terrain(), workspace.stations());
        channelRanking = new ChannelRanking(workspace.terrain(), workspace.stations(), links);
        coverageMaps = new CoverageMaps(workspace.terrain());
        planning = new Planning(home, sites, workspace.journal(), workspace.terrain(), links);
        practiceLeftovers = new PracticeLeftovers(
                home,
                sites,
                workspace.terrain(),
                workspace.stations(),
                workspace.credentials(),
                contactBook,
                databases,
                planning);
        checkup = new Checkup(
                home,
                sites,
                workspace.journal(),
                workspace.terrain(),
                workspace.stations(),
                workspace.credentials(),
                practiceLeftovers,
                Ports::list);
        previewing = new Previewing(workspace.terrain(), workspace.stations());
        planWarnings = new PlanWarnings(planning, previewing);
        consulting = new Consulting(home, sites, databases);
        outbox = new Outbox(home, sites, commencing, databases);
        var registrationWarnings = new RegistrationWarnings(workspace.terrain(), workspace.credentials(), planWarnings);
        registrar = new Registrar(home, sites, workspace.credentials(), databases, outbox, registrationWarnings);
        registry = new Registry(home, sites);
        selfRegistration = new SelfRegistration(home, sites, workspace.credentials(), registry, registrationWarnings);
        backups = new Backups(home, workspace.journal());
        automaticBackups = new AutomaticBackups(home, workspace.journal(), backups);
        repairs = new Repairs(home, workspace.journal(), backups, automaticBackups);
        siteFiling = new SiteFiling(home, sites, workspace.journal());
        siteNotes = new SiteNotes(sites);
        evidence = new Evidence(workspace.credentials());
        exports = new Exports(home, sites, workspace.journal());
        fleetExport = new FleetExport(home, sites);
        fleetImport = new FleetImport(home, sites, workspace.journal(), workspace.terrain(), planning);
        papers = new Papers(home, sites, workspace.credentials(), links);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Databases databases() {
        return databases;
    }

    public ContactBook contactBook() {
        return contactBook;
    }

    public Checkup checkup() {
        return checkup;
    }

    public PracticeLeftovers practiceLeftovers() {
        return practiceLeftovers;
    }

    public NoticeWriter noticeWriter() {
        return noticeWriter;
    }

    public ContactLookup contactLookup() {
        return contactLookup;
    }

    public NoticeMailer noticeMailer() {
        return noticeMailer;
    }

    public NoticeRecorder noticeRecorder() {
        return noticeRecorder;
    }

    public Replies replies() {
        return replies;
    }

    public Commencing commencing() {
        return commencing;
    }

    public DatabaseQueries databaseQueries() {
        return databaseQueries;
    }

    public Devices devices() {
        return devices;
    }

    public Planning planning() {
        return planning;
    }

    public Previewing previewing() {
        return previewing;
    }

    public PlanWarnings planWarnings() {
        return planWarnings;
    }

    public Consulting consulting() {
        return consulting;
    }

    public Outbox outbox() {
        return outbox;
    }

    public Registrar registrar() {
        return registrar;
    }

    public Registry registry() {
        return registry;
    }

    public SelfRegistration selfRegistration() {
        return selfRegistration;
    }

    public Links links() {
        return links;
    }

    public ChannelRanking channelRanking() {
        return channelRanking;
    }

    public CoverageMaps coverageMaps() {
        return coverageMaps;
    }

    public RadioPresets radioPresets() {
        return radioPresets;
    }

    public Backups backups() {
        return backups;
    }

    public AutomaticBackups automaticBackups() {
        return automaticBackups;
    }

    public Repairs repairs() {
        return repairs;
    }

    public SiteFiling siteFiling() {
        return siteFiling;
    }

    public SiteNotes siteNotes() {
        return siteNotes;
    }

    public Evidence evidence() {
        return evidence;
    }

    public Exports exports() {
        return exports;
    }

    public FleetExport fleetExport() {
        return fleetExport;
    }

    public FleetImport fleetImport() {
        return fleetImport;
    }

    public Papers papers() {
        return papers;
    }

    /** Starts watching one device. The caller closes the watch. */
    public Watch watch(Watch.Subject subject) {
        return new Watch(workspace.home(), workspace.sites(), commencing, devices, subject);
    }
}
