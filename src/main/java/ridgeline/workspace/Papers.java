package ridgeline.workspace;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.paperwork.Printed;
import ridgeline.paperwork.RadioSheet;
import ridgeline.paperwork.RecordPdf;
import ridgeline.signing.Credential;
import ridgeline.site.Site;

/** A site's record and its radio's sheet. Printing records nothing. */
public final class Papers {
    private final Workspace workspace;

    public Papers(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The record at whatever stage the site has reached; without a signer it is marked as unsigned. */
    public Printed record(Site site, @Nullable Credential signer) {
        Printed record = RecordPdf.of(site, workspace.sites().outlines(site), workspace.clock(), signer);
        return signer == null
                ? record
                : workspace
                        .credentials()
                        .expiryWarning()
                        .map(record::withWarning)
                        .orElse(record);
    }

    /**
     * Writes the record, signed where the workspace has a credential and its passphrase is given. A wrong passphrase is
     * an error.
     */
    public Printed writeRecord(Site site, Path file, char @Nullable [] passphrase) {
        Credentials credentials = workspace.credentials();
        Printed record;
        if (credentials.certificate().isEmpty()) {
            record = record(site, null)
                    .withWarning(
                            "The record is unsigned, since this workspace has no credential; create one and print it again.");
        } else if (passphrase == null) {
            record = record(site, null)
                    .withWarning("The record is unsigned, since the credential's passphrase was not given.");
        } else {
            record = record(site, credentials.unlock(passphrase));
        }
        AtomicFile.write(file, record.pdf());
        return record;
    }

    /** The values to enter in the radio. */
    public Printed sheet(Site site) {
        Printed sheet = RadioSheet.of(site, workspace.clock()).finish();
        return site.registration().current().isPresent()
                ? sheet
                : sheet.withWarning("The site is not registered as it stands, so these values may still change.");
    }
}
