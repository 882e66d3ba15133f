package ridgeline.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import ridgeline.base.Problem;
import ridgeline.workspace.sharing.Evidence;

@Command(description = "Check the signature of a record or an export, and show what was altered.")
final class VerifyCommand extends Action {
    @Parameters(paramLabel = "FILE", description = "A record (.pdf) or an export (.zip).")
    Path file;

    @Override
    void run() {
        Evidence.Finding finding = useCases().evidence().verify(file, progress());
        printJson(finding);
        if (!finding.intact()) {
            throw Problem.badInput(file + " fails verification: " + String.join("; ", finding.altered())
                    + ". Do not rely on it; ask its signer for the original.");
        }
        say("The " + finding.kind() + " " + file + " is intact.");
        finding.meaning().forEach(this::say);
    }
}
