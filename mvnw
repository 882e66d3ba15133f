#!/bin/sh
# Runs Maven: the one on the PATH, or else a checked copy that it downloads once.
set -eu
cd "$(dirname "$0")"
if command -v mvn >/dev/null 2>&1; then
  exec mvn "$@"
fi
maven=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" .mvn/FetchMaven.java)
exec sh "$maven/bin/mvn" "$@"
