#!/bin/sh
# Runs the installed Maven, or else a pinned one from the Apache archive, fetched once and checked.
set -eu
cd "$(dirname "$0")"

if command -v mvn >/dev/null 2>&1; then
  exec mvn "$@"
fi

version=3.9.9
sha512=a555254d6b53d267965a3404ecb14e53c3827c09c3b94b5678835887ab404556bfaf78dcfe03ba76fa2508649dca8531c74bca4d5846513522404d48e8c4ac8b
url=${MVNW_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
cache=${MVNW_CACHE:-$HOME/.m2/wrapper}
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  echo "Fetching Maven $version" >&2
  if command -v curl >/dev/null 2>&1; then
    curl -fsSL -o "$scratch/maven.tar.gz" "$url"
  elif command -v wget >/dev/null 2>&1; then
    wget -q -O "$scratch/maven.tar.gz" "$url"
  else
    echo "Install Maven, or curl or wget to fetch it." >&2
    exit 1
  fi
  found=$({ sha512sum 2>/dev/null || shasum -a 512; } <"$scratch/maven.tar.gz" | cut -d ' ' -f 1)
  if [ "$found" != "$sha512" ]; then
    echo "The file from $url has the wrong checksum and was not used." >&2
    exit 1
  fi
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  mv "$scratch/apache-maven-$version" "$maven"
  rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
