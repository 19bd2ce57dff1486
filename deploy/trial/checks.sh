#!/usr/bin/env bash
# What a trial does within a machine, where there is no checkout. Usage: checks.sh FUNCTION [ARGUMENT...]
set -euo pipefail

fail() {
  echo "Failed: $*" >&2
  exit 1
}

eventually() {
  for _ in {1..300}; do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.1
  done
  "$@" || fail "$*"
}

# shellcheck disable=SC2016 # dpkg-query expands it
no_graphics() {
  local graphics='^(libgl[1x-]|libglfw|libglvnd|libegl|libx11|libwayland|libassimp|mesa)'
  ! dpkg-query -W -f '${Package}\n' | grep -E "$graphics" || fail "graphics packages are installed"
}

# stop PROCESS
stop() {
  kill -TERM "$1"
  timeout 10 tail --pid="$1" -s 0.1 -f /dev/null || fail "the server took over 10 s to stop"
  wait "$1" || fail "the server ended with status $?"
}

# photograph BIN WORLD builds a little, joins, and leaves /tmp/screenshot.png.
photograph() {
  "$1/woldctl" --world "$2" <<'END'
register trial secret
time 10:00
fill -8 99 -14 8 99 4 grass
fill -4 100 -10 -1 102 -7 brick
setblock 3 100 -6 lamp
spawn wolf 1 100 -7
tp trial 0 100 0
END
  WOLD_PASSWORD=secret xvfb-run -s '-screen 0 1280x720x24' "$1/wold" --connect '[::1]:7420' --name trial --view 64 \
    --look 0,-10 --gl-debug --screenshot /tmp/screenshot.png
}

# A line of the installed unit, as its user and with its environment. It replaces the calling shell.
unit_step() {
  local unit=/usr/lib/systemd/system/wold-server.service
  setting() { sed -n "s/^$1=//p" "$unit"; }
  exec setpriv --reuid="$(setting User)" --regid="$(setting Group)" --clear-groups --no-new-privs \
    env -C "$(setting WorkingDirectory)" "$(setting Environment)" sh -fc "exec $(setting "$1")"
}

service() {
  local world=/var/lib/wold/world
  (unit_step ExecStartPre) >/dev/null
  unit_step ExecStart &
  local server=$!
  eventually woldctl --world $world status
  (unit_step ExecReload)
  [[ $(stat -c '%U %a' $world/tls.pem $world/control.sock | sort -u) == "wold 600" ]] || fail "the key is not private"
  wold-bot --connect 127.0.0.1:7420 --count 2 --seconds 1
  [[ ${1:-} != photograph ]] || photograph /usr/bin $world
  stop $server
}

# prefix PREFIX
prefix() {
  "$1/bin/wold-server" --world /tmp/world --listen '[::]:7420' &
  local server=$!
  eventually "$1/bin/woldctl" --world /tmp/world status
  photograph "$1/bin" /tmp/world
  stop $server
}

# container VOLUME HEALTH_CHECK COMMAND, the last two with one word a line.
container() {
  local health command
  mapfile -t health <<<"$2"
  mapfile -t command <<<"$3"
  ((EUID != 0)) || fail "the image runs as root"
  ! "${health[@]}" 2>/dev/null || fail "the health check passes with no server"
  "${command[@]}" &
  local server=$!
  eventually "${health[@]}"
  wold-bot --connect 127.0.0.1:7420 --count 2 --seconds 1
  stop $server
  [[ -s $1/world/world.sqlite ]] || fail "the world is not in the volume"
}

"$@"
