#!/usr/bin/env bash
# Prints a program's compressed manual: the page beside this script, with the options from the program's own --help.
set -euo pipefail

program=$1
page=$(dirname "${BASH_SOURCE[0]}")/$(basename "$program").1
version=$("$program" --version)

# In the help, two spaces or a line break part an option from its meaning.
options=$("$program" --help | sed -n '/^Options:/,/^$/{/^ /p}' | sed -E '
  s/\\/\\e/g
  s/-/\\-/g
  s/^ {3,}/\\\&/
  /^  /{
    s/^  /.TP\n\\fB/
    s/ {2,}|$/\\fR\n\\\&/
  }' | grep -vx '\\&')
text=$(<"$page")
text=${text/@VERSION@/"${version##* }"}
printf '%s\n' "${text/@OPTIONS@/"$options"}" | gzip -9n
