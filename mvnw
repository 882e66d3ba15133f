#!/bin/sh
# Runs Maven: the one on the PATH, or else a checked copy that it downloads once.
set -eu
CDPATH='' cd -- "$(dirname -- "$0")"
if command -v mvn >/dev/null 2>&1; then
  exec mvn "$@"
fi
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null 2>&1; then
  echo "Java was not found; install a JDK, version 17 or later, or set JAVA_HOME." >&2
  exit 1
fi
maven=$("$java" .mvn/FetchMaven.java)
exec sh "$maven/bin/mvn" "$@"
