#!/usr/bin/env bash
# Installs the package into empty folders, from a tarball and from a git URL, and runs it as a filter.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
demo=$root/fixtures/reviews/walking
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

try() {
  mkdir "$work/$1" && cd "$work/$1"
  echo '{}' >package.json
  npm install --silent --prefer-offline "$2"
  PATH=$PWD/node_modules/.bin:$PATH pandoc "$demo/review.md" --filter gen-bib --bibliography "$demo/library.bib" \
    -M gen-bib-quiet -t plain -o review.txt
  grep -q '^Okonkwo, Adaeze. 1994.' review.txt
  npx gen-bib "$demo/review.md" -o review.docx --quiet
  test -s review.docx
  node --input-type=module -e "import { addReferences } from 'gen-bib'; process.exit(addReferences ? 0 : 1)"
  echo "installed from $1: ok"
}

(cd "$root" && npm pack --silent --pack-destination "$work" >/dev/null)
try tarball "$work"/gen-bib-*.tgz
try git "git+file://$root"
