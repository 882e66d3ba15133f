package ridgeline.workspace;

import java.util.List;
import java.util.Map;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.paws.Master;
import ridgeline.paws.SignedRegistration;
import ridgeline.signing.Credential;
import ridgeline.site.Event;
import ridgeline.site.Particulars;
import ridgeline.site.RegistrationForm;
import ridgeline.site.Site;

/** Signs a site's registration and sends it (15.713(g)). */
public final class Registrar {
    public static final String PUBLISHED =
            "These nine fields will be published by the database, the contact's name, address, e-mail and phone among them (47 CFR 15.713(g), 15.715).";

    /** What is about to be signed. Doubts stop nothing. */
    public record Preview(Site site, Database database, Particulars particulars, List<String> doubts) {
        public Map<String, String> nineFields() {
            return particulars.nineFields();
        }
    }

    private final Workspace workspace;
    private final Databases databases;
    private final DatabaseGateways gateways;

    public Registrar(Workspace workspace) {
        this.workspace = workspace;
        databases = new Databases(workspace.home());
        gateways = new DatabaseGateways(workspace);
    }

    /** Refuses for everything but a wrong passphrase, so that none is asked for in vain. */
    public Preview preview(String name, String databaseId, Progress progress) {
        Site site = workspace.sites().refreshed(name, progress);
        RegistrationForm form = site.registrationForm(workspace.clock());
        Database database = databases.servingSite(databaseId, site);
        gateways.requireRegistered(site);
        workspace.credentials().requireOne();
        return new Preview(site, database, form.particulars(), new RegistrarDoubts(workspace).about(site));
    }

    /**
     * Signs what was previewed, puts it in the outbox and sends it. A {@link Problem} means that nothing was recorded or
     * sent; what came of the sending is in the result.
     */
    public Outbox.Sent register(Preview preview, char[] passphrase, Progress progress) {
        synchronized (Outbox.SENDING) {
            return new Outbox(workspace)
                    .send(sign(preview, passphrase, progress).name(), progress);
        }
    }

    /** Signs what was previewed and leaves it in the outbox. Uses no database. */
    public Site sign(Preview preview, char[] passphrase, Progress progress) {
        Credential installer = workspace.credentials().unlock(passphrase);
        Site site = workspace.sites().refreshed(preview.site().name(), progress);
        Database database = databases.servingSite(preview.database().id(), site);
        gateways.requireRegistered(site);
        Master gateway = gateways.master(site);
        return workspace.sites().record(site, (current, files) -> {
            RegistrationForm form = current.registrationForm(workspace.clock());
            if (!form.particulars().equals(preview.particulars())
                    || !database.url().equals(preview.database().url())) {
                throw Problem.refused(
                        "'" + site.name()
                                + "' or its database has changed since the fields were shown; start the registration again, and read them before you sign.");
            }
            SignedRegistration signed = SignedRegistration.sign(
                    form, gateway, database.url(), installer, workspace.clock().instant());
            return List.of(new Event.Queued(
                    form.particulars(), database.id(), installer.name(), DatabaseEvidence.keep(signed, files)));
        });
    }
}
