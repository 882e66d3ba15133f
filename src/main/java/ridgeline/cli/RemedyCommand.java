package ridgeline.cli;

import ridgeline.base.Remedy;

/** Words a remedy as a command. */
final class RemedyCommand {
    private RemedyCommand() {}

    static String of(Remedy remedy) {
        String subject = remedy.subject();
        String site = quoted(subject);
        String command =
                switch (remedy.kind()) {
                    case FETCH_TERRAIN_AT -> "terrain fetch --at " + subject + ", or terrain add FILE...";
                    case FETCH_TERRAIN_WITHIN -> "terrain fetch --bounds " + subject + ", or terrain add FILE...";
                    case ADD_TERRAIN -> "terrain add FILE...";
                    case REMOVE_TERRAIN -> "terrain remove NAME";
                    case STATE_HEIGHT_UNIT -> "terrain add --heights feet (or meters) " + quoted(subject);
                    case NAME_TERRAIN_FOLDER -> "... --terrain DIR";
                    case USE_OWN_TERRAIN -> "... again, without --terrain";
                    case LIST_TERRAIN -> "terrain list";
                    case FETCH_STATIONS -> "stations fetch, or stations import FILE...";
                    case IMPORT_STATIONS -> "stations import FILE...";
                    case REPLACE_STATIONS -> "stations import --replace FILE..., only if the new list is right";
                    case LIST_STATION_DATA -> "stations status";
                    case FETCH_REGISTRY -> "registry fetch, or registry import FILE";
                    case MAKE_CREDENTIAL -> "credential new --name NAME, or credential import FILE";
                    case REPLACE_CREDENTIAL ->
                        "credential new --replace --name NAME, or credential import --replace FILE";
                    case ADD_DATABASE -> "database add ID URL --designated";
                    case SET_UP_MAIL -> "mail setup";
                    case LIST_PORTS -> "ports";
                    case TRY_RECEIVER -> "fix --port " + quoted(subject);
                    case GO_ONLINE -> "... again, without --offline or RIDGELINE_OFFLINE";
                    case SET_PROXY -> "settings network.proxy HOST:PORT";
                    case CHECK_LAPTOP -> "doctor";
                    case SAVE_REPORT -> "doctor --report FILE.zip";
                    case RESTORE_BACKUP -> "restore FILE";
                    case REMOVE_PRACTICE_LEFTOVERS -> "practice leftovers, then practice leftovers --remove";
                    case IMPORT_SITE_LIST -> "site import FILE";
                    case REPAIR_SITE -> "site repair " + site + " [--from BACKUP-OR-EXPORT | --set-aside]";
                    case CHANGE_PLAN -> "site change " + site + " ...";
                    case CHANGE_CHANNELS ->
                        "site change " + site + " --channels LIST --eirp P, then site commence " + site;
                    case RECONCILE -> "site history " + site + ", then site reconcile " + site;
                    case CONSULT -> "site consult " + site + " (--database ID | --reference TEXT)";
                    case NOTIFY ->
                        "site notify " + site
                                + " (--send | --drafts DIR | --letters FILE.pdf), and site notified for what you send yourself";
                    case CONFIRM_NOTICE_TIME -> "site notified " + site + " ..., with the correct date and time";
                    case LIST_SITES -> "site list";
                    case WAIT -> "site commence " + site + ", once the four days have passed";
                    case MEASURE -> "site measure " + site + " --port DEV";
                    case REGISTER -> "site register " + site + " --database ID, or --by-radio";
                    case RECORD_OFFERED -> "site offered " + site + " --channels LIST --eirp P --source TEXT";
                    case SEND_OUTBOX -> "outbox send";
                    case COMMENCE -> "site commence " + site;
                    case SHOW_SITE -> "site show " + site;
                };
        return "ridgeline " + command;
    }

    private static String quoted(String name) {
        return name.matches("[\\w./-]+") ? name : '"' + name.replace("\"", "\\\"") + '"';
    }
}
