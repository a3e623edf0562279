#!/bin/sh
# Runs the Maven version pinned in .mvn/maven.version, from a cache that is filled on first use:
# from the repository at MVNW_REPOURL if that is set, otherwise through the installed mvn.
set -eu

project=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
version=$(tr -d '[:space:]' < "$project/.mvn/maven.version")
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/lcpa"
maven="$cache/apache-maven-$version"

if [ ! -x "$maven/bin/mvn" ]; then
  archive="apache-maven-$version-bin.tar.gz"
  mkdir -p "$cache"
  staging=$(mktemp -d "$cache/staging.XXXXXX")
  trap 'rm -rf "$staging"' EXIT
  echo "mvnw: fetching Maven $version" >&2
  if [ -n "${MVNW_REPOURL:-}" ]; then
    curl -fsSL -o "$staging/$archive" "${MVNW_REPOURL%/}/org/apache/maven/apache-maven/$version/$archive"
  elif command -v mvn > /dev/null; then
    (cd "$staging" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  else
    echo "mvnw: install any Maven, or set MVNW_REPOURL to a Maven repository" >&2
    exit 1
  fi
  tar -xzf "$staging/$archive" -C "$staging"
  # Another build may have filled the cache meanwhile.
  [ -d "$maven" ] || mv "$staging/apache-maven-$version" "$maven"
  rm -rf "$staging"
fi

exec "$maven/bin/mvn" "$@"
