#!/usr/bin/env bash
# Installs Wold in each way that docs/installing.md gives, on new Debian 12 machines that cannot see the checkout.
# `./run try-install` builds the packages and calls it. Usage: try-install.sh [packages] [source] [docker]
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
work=${WOLD_TRIAL_FOLDER:-/var/cache/wold-trial}
pictures=$root/build/trial
# shellcheck source=deploy/trial/machine.sh
source "$root/deploy/trial/machine.sh"
# shellcheck source=deploy/trial/dockerfile.sh
source "$root/deploy/trial/dockerfile.sh"

die() {
  echo "try-install: $*" >&2
  exit 1
}

# apt_in MACHINE ARGUMENT...
apt_in() {
  inside "$1" / apt-get -qq -y --no-install-recommends -o Dpkg::Use-Pty=0 "${@:2}"
}

# check [--user USER] MACHINE FUNCTION [ARGUMENT...]
check() {
  local user=root
  [[ $1 != --user ]] || { user=$2 && shift 2; }
  install -m 0755 "$root/deploy/trial/checks.sh" "$work/$1/usr/local/bin/"
  inside --offline --user "$user" "$1" /tmp checks.sh "${@:2}"
}

try_packages() {
  local machine=$work/packages
  new_machine packages
  cp "$root"/build/packages/wold-server_*.deb "$machine/tmp/server.deb"
  cp "$root"/build/packages/wold_*.deb "$machine/tmp/client.deb"
  apt_in packages update
  apt_in packages install /tmp/server.deb
  check packages no_graphics
  check packages service

  # Installing over it takes the path of an upgrade.
  echo '# changed by the host' >>"$machine/etc/wold/server.toml"
  apt_in packages install --reinstall /tmp/server.deb
  grep -q 'changed by the host' "$machine/etc/wold/server.toml" || die "An upgrade lost the host's settings."

  apt_in packages install /tmp/client.deb
  # Before Xvfb, which would bring the driver along and so hide a missing dependency.
  inside packages / dpkg-query -W libgl1-mesa-dri
  apt_in packages install xvfb xauth systemd man-db desktop-file-utils
  inside packages / desktop-file-validate /usr/share/applications/wold.desktop
  inside packages / man -w wold wold-server woldctl wold-bot
  # It only warns of a misspelt setting, so it has to be silent too.
  local complaints
  complaints=$(inside packages / systemd-analyze verify wold-server.service 2>&1 || echo failed)
  [[ -z $complaints ]] || die "systemd-analyze verify: $complaints"
  check packages service photograph
  cp "$machine/tmp/screenshot.png" "$pictures/packages.png"

  apt_in packages purge wold wold-server
  [[ -s $machine/var/lib/wold/world/world.sqlite ]] || die "Purging deleted the world."
  [[ ! -e $machine/usr/share/wold && ! -e $machine/etc/wold ]] || die "Purging left files behind."
  remove_machine packages
}

try_source() {
  local prefix='/opt/my games'
  new_machine source
  git clone -q --bare --no-local --single-branch "$root" "$work/source/srv/wold.git"
  apt_in source update
  apt_in source install git xvfb xauth
  inside source /root git clone -q file:///srv/wold.git
  inside source /root/wold ./run build
  inside source /root/wold cmake --install build --prefix "$prefix"
  inside source / rm -r /root/wold /srv/wold.git
  check source prefix "$prefix"
  cp "$work/source/tmp/screenshot.png" "$pictures/source.png"
  remove_machine source
}

try_docker() {
  local image_user image_volume image_health image_entry image_command
  follow_dockerfile
  check docker-build no_graphics
  remove_machine docker-build
  check docker-image no_graphics
  check --user "$image_user" docker-image container "$image_volume" "$image_health" "$image_entry"$'\n'"$image_command"
  remove_machine docker-image
}

((EUID == 0)) || die "It needs root, for debootstrap and chroot. Run it with sudo."
(($#)) || set -- packages source docker
for way; do
  [[ $(type -t "try_$way") == function ]] || die "Unknown way '$way'. Choose packages, source or docker."
done
mkdir -p "$pictures"
for way; do
  "try_$way"
  echo "Passed: $way"
done
echo "Screenshots are in $pictures."
