package ridgeline.workspace.registering;

import java.util.List;
import java.util.Map;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.paws.Master;
import ridgeline.paws.SignedRegistration;
import ridgeline.signing.Credential;
import ridgeline.site.RegistrationForm;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Signs a site's registration and sends it (15.713(g)). */
public final class Registrar {
    public static final String PUBLISHED =
            "The database will publish these nine fields, including the contact's name, address, email and phone (47 CFR 15.713(g), 15.715).";

    /** What is about to be signed. Doubts stop nothing. */
    public record Preview(Site site, Database database, RegistrationDetails particulars, List<String> doubts) {
        public Map<String, String> nineFields() {
            return particulars.nineFields();
        }
    }

    private final Home home;
    private final Sites sites;
    private final Credentials credentials;
    private final Databases databases;

    private final Outbox outbox;
    private final RegistrationWarnings registrationWarnings;

    public Registrar(
            Home home,
            Sites sites,
            Credentials credentials,
            Databases databases,
            Outbox outbox,
            RegistrationWarnings registrationWarnings) {
        this.home = home;
        this.sites = sites;
        this.credentials = credentials;
        this.databases = databases;

        this.outbox = outbox;
        this.registrationWarnings = registrationWarnings;
    }

    /** Refuses for everything but a wrong passphrase, so that none is asked for in vain. */
    public Preview preview(String name, String databaseId, Progress progress) {
        Site site = sites.refreshed(name, progress);
        RegistrationForm form = site.registrationForm(home.clock());
        Database database = databases.servingSite(databaseId, site);

        credentials.requireOne();
        return new Preview(site, database, form.particulars(), registrationWarnings.about(site));
    }

    /**
     * Signs what was previewed, puts it in the outbox and sends it. A {@link Problem} means that nothing was recorded or
     * sent; what came of the sending is in the result.
     */
    public Outbox.Sent register(Preview preview, char[] passphrase, Progress progress) {
        synchronized (Outbox.SENDING) {
            return outbox.send(sign(preview, passphrase, progress).name(), progress);
        }
    }

    /** Signs what was previewed and leaves it in the outbox. Uses no database. */
    public Site sign(Preview preview, char[] passphrase, Progress progress) {
        Credential installer = credentials.unlock(passphrase);
        Site site = sites.refreshed(preview.site().name(), progress);
        Database database = databases.servingSite(preview.database().id(), site);

        Master gateway = Master.gatewayOf(site);
        return sites.record(site, (current, files) -> {
            RegistrationForm form = current.registrationForm(home.clock());
            if (!form.particulars().equals(preview.particulars())
                    || !database.url().equals(preview.database().url())) {
                throw Problem.refused(
                        "'" + site.name()
                                + "' or its database has changed since the fields were shown; start the registration again, and read them before you sign.");
            }
            SignedRegistration signed = SignedRegistration.sign(
                    form,
                    gateway,
                    database.url(),
                    database.rulesetId(),
                    installer,
                    home.clock().instant());
            return List.of(new Event.Queued(
                    form.particulars(), database.id(), installer.name(), DatabaseEvidence.keep(signed, files)));
        });
    }
}
