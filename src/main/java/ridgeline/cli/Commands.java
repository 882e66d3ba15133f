package ridgeline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * The table of commands. Only the one that is named is loaded, since picocli reads each by reflection: that is why the
 * classes stand in switches, and not in the enums' fields.
 */
final class Commands {
    /** What may follow {@code ridgeline}, in the order of its help. */
    private enum Top {
        PRACTICE,
        SITE,
        DEVICE,
        FENCE,
        OUTBOX,
        FIX,
        PORTS,
        HAAT,
        HAAT_MAP,
        LINK,
        COVERAGE,
        RADIO,
        TERRAIN,
        STATIONS,
        REGISTRY,
        CONTACTS,
        MAIL,
        CREDENTIAL,
        DATABASE,
        EXPORT,
        IMPORT,
        VERIFY,
        BACKUP,
        RESTORE,
        SETTINGS,
        DOCTOR,
        COMPLETION,
        HELP;

        Class<?> type() {
            return switch (this) {
                case PRACTICE -> PracticeCommand.class;
                case SITE -> SiteCommand.class;
                case DEVICE -> DeviceCommand.class;
                case FENCE -> FenceCommand.class;
                case OUTBOX -> OutboxCommand.class;
                case FIX -> FixCommand.class;
                case PORTS -> PortsCommand.class;
                case HAAT -> HaatCommand.class;
                case HAAT_MAP -> HaatMapCommand.class;
                case LINK -> LinkCommand.class;
                case COVERAGE -> CoverageCommand.class;
                case RADIO -> RadioCommand.class;
                case TERRAIN -> TerrainCommand.class;
                case STATIONS -> StationsCommand.class;
                case REGISTRY -> RegistryCommand.class;
                case CONTACTS -> ContactsCommand.class;
                case MAIL -> MailCommand.class;
                case CREDENTIAL -> CredentialCommand.class;
                case DATABASE -> DatabaseCommand.class;
                case EXPORT -> ExportCommand.class;
                case IMPORT -> ImportCommand.class;
                case VERIFY -> VerifyCommand.class;
                case BACKUP -> BackupCommand.class;
                case RESTORE -> RestoreCommand.class;
                case SETTINGS -> SettingsCommand.class;
                case DOCTOR -> DoctorCommand.class;
                case COMPLETION -> CompletionCommand.class;
                case HELP -> HelpCommand.class;
            };
        }
    }

    /** What may follow {@code ridgeline site}. */
    private enum OfSite {
        ADD,
        IMPORT,
        EXPORT,
        LIST,
        SHOW,
        CUSTOMERS,
        CHANNELS,
        CONSULT,
        NOTIFY,
        NOTIFIED,
        BOUNCED,
        REPLY,
        CALENDAR,
        MEASURE,
        REGISTER,
        OFFERED,
        REGISTRY,
        SHEET,
        COMMENCE,
        CHANGE,
        RETIRE,
        NOTE,
        RENAME,
        ARCHIVE,
        MERGE,
        REPAIR,
        HISTORY,
        CORRECT,
        RECONCILE,
        RECORD,
        RECORDS,
        WATCH,
        CHECKLIST,
        PUSHED;

        Class<?> type() {
            return switch (this) {
                case ADD -> SiteAddCommand.class;
                case IMPORT -> SiteImportCommand.class;
                case EXPORT -> SiteExportCommand.class;
                case LIST -> SiteListCommand.class;
                case SHOW -> SiteShowCommand.class;
                case CUSTOMERS -> SiteCustomersCommand.class;
                case CHANNELS -> SiteChannelsCommand.class;
                case CONSULT -> SiteConsultCommand.class;
                case NOTIFY -> SiteNotifyCommand.class;
                case NOTIFIED -> SiteNotifiedCommand.class;
                case BOUNCED -> SiteBouncedCommand.class;
                case REPLY -> SiteReplyCommand.class;
                case CALENDAR -> SiteCalendarCommand.class;
                case MEASURE -> SiteMeasureCommand.class;
                case REGISTER -> SiteRegisterCommand.class;
                case OFFERED -> SiteOfferedCommand.class;
                case REGISTRY -> SiteRegistryCommand.class;
                case SHEET -> SiteSheetCommand.class;
                case COMMENCE -> SiteCommenceCommand.class;
                case CHANGE -> SiteChangeCommand.class;
                case RETIRE -> SiteRetireCommand.class;
                case NOTE -> SiteNoteCommand.class;
                case RENAME -> SiteRenameCommand.class;
                case ARCHIVE -> SiteArchiveCommand.class;
                case MERGE -> SiteMergeCommand.class;
                case REPAIR -> SiteRepairCommand.class;
                case HISTORY -> SiteHistoryCommand.class;
                case CORRECT -> SiteCorrectCommand.class;
                case RECONCILE -> SiteReconcileCommand.class;
                case RECORD -> SiteRecordCommand.class;
                case RECORDS -> SiteRecordsCommand.class;
                case WATCH -> SiteWatchCommand.class;
                case CHECKLIST -> SiteChecklistCommand.class;
                case PUSHED -> SitePushedCommand.class;
            };
        }
    }

    private static final Set<String> TAKE_A_VALUE = Set.of("--home", "--terrain");
    private static final Set<String> SHARED = Set.of("--home", "--terrain", "--offline", "--json");
    private static final Set<String> NEED_NO_COMMAND = Set.of("", "--version", "-V");
    private static final Set<String> NEED_EVERY_COMMAND = Set.of("help", "completion");

    /** Holds the commands about one site. */
    @Command(description = "Plan, notify, measure, register and commence a site.")
    static final class SiteCommand extends Group {}

    private Commands() {}

    /** Adds what these arguments need, and returns them with any leading shared options moved behind the command. */
    static String[] addTo(CommandLine root, String... arguments) {
        var words = new ArrayList<>(List.of(arguments));
        var shared = new ArrayList<String>();
        while (!words.isEmpty() && SHARED.contains(words.get(0).replaceFirst("=.*", ""))) {
            String option = words.remove(0);
            shared.add(option);
            if (TAKE_A_VALUE.contains(option) && !words.isEmpty()) {
                shared.add(words.remove(0));
            }
        }
        String first = words.isEmpty() ? "" : words.get(0);
        if (NEED_EVERY_COMMAND.contains(first)) {
            add(root, "", "");
        } else if (!NEED_NO_COMMAND.contains(first)) {
            add(root, first, words.size() < 2 ? "" : words.get(1));
        }
        words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), shared);
        return words.toArray(String[]::new);
    }

    private static void add(CommandLine root, String first, String second) {
        for (Top command : namedOrAll(Top.values(), first)) {
            var line = new CommandLine(command.type());
            if (command == Top.SITE) {
                for (OfSite ofSite : namedOrAll(OfSite.values(), second)) {
                    line.addSubcommand(word(ofSite), ofSite.type());
                }
            }
            root.addSubcommand(word(command), line);
        }
    }

    /** A word that names none needs them all, for the help or for a suggestion. */
    private static <C extends Enum<C>> List<C> namedOrAll(C[] commands, String word) {
        for (C command : commands) {
            if (word(command).equals(word)) {
                return List.of(command);
            }
        }
        return List.of(commands);
    }

    private static String word(Enum<?> command) {
        return command.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
