# shellcheck shell=sh
# How Java is started, from a checkout and from the Linux package alike. It needs nothing on the PATH.

# Under the C locale, or one that is not installed, Java 17 mangles every argument and file name that is not ASCII.
case $(command -p locale charmap 2>&1) in
  *ANSI_X3.4* | *ASCII* | *locale*) export LC_ALL=C.UTF-8 ;;
esac

# Usage: start JAVA OPTIONS-FILE APP-FOLDER [ARGUMENT]...
start() {
  java=$1 options=$2 app=$3
  shift 3
  # A command about sites is over before the optimising compiler could pay for itself; a table is held up by its inlining,
  # and by collections that come before its batches are done with.
  case " $* " in
    *" haat "*"--sites"*) tuning="-XX:FreqInlineSize=60 -XX:InlineSmallCode=600 -Xmn64m -XX:MaxTenuringThreshold=15" ;;
    *" haat "*) tuning=-XX:TieredStopAtLevel=1 ;;
    # Generated reflection code would not pay either, and a thousand sites are listed before the first collection.
    *" site list "*) tuning="-XX:TieredStopAtLevel=1 -Xmn128m -Dsun.reflect.inflationThreshold=100000" ;;
    *" site "*) tuning="-XX:TieredStopAtLevel=1 -Xmn64m -Dsun.reflect.inflationThreshold=100000" ;;
    *" haat-map "* | *" terrain "* | *" stations "* | *" fence "*) tuning= ;;
    # Two cores open the window sooner if the optimising compiler waits for really hot code.
    *) tuning="-XX:Tier4InvocationThreshold=150000 -XX:Tier4MinInvocationThreshold=20000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=400000" ;;
  esac
  # shellcheck disable=SC2086
  set -- $tuning ${RIDGELINE_JAVA_OPTIONS:-} -jar "$app/ridgeline.jar" "$@"
  if [ -f "$app/ridgeline.jsa" ]; then
    set -- -XX:SharedArchiveFile="$app/ridgeline.jsa" "$@"
  fi
  exec "$java" "@$options" -Djava.library.path="$app/native" -Dorg.sqlite.lib.path="$app/native" \
    -DjSerialComm.library.path="$app/native" "$@"
}
