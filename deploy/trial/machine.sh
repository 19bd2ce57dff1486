# shellcheck shell=bash
# Throwaway Debian 12 machines, as folders under $work that are entered with chroot. Source this file.
: "${work:?}"

# new_machine NAME. The debootstrap that they start from, and apt's downloads, are kept for the next trial.
new_machine() {
  mkdir -p "$work/apt"
  if [[ ! -d $work/base ]]; then
    rm -rf "$work/unfinished"
    debootstrap --variant=minbase --cache-dir="$work/apt" bookworm "$work/unfinished"
    mv "$work/unfinished" "$work/base"
  fi
  remove_machine "$1"
  cp -a "$work/base" "$work/$1"
  # debootstrap leaves out the security updates, which a real machine has.
  sed -n 's/ bookworm main$/-security bookworm-security main/p' "$work/base/etc/apt/sources.list" \
    >"$work/$1/etc/apt/sources.list.d/security.list"
  echo force-unsafe-io >"$work/$1/etc/dpkg/dpkg.cfg.d/throwaway"
}

remove_machine() {
  rm -rf --one-file-system "${work:?}/$1"
}

# inside [--offline] [--user USER] NAME FOLDER COMMAND...
# The command is process 1 of its own namespaces, so its mounts and children end with it. Offline it has only a
# loopback of its own. It shares this machine's ccache, so that a second trial compiles little.
inside() {
  local network=() user=root
  [[ $1 != --offline ]] || { network=(--net) && shift; }
  [[ $1 != --user ]] || { user=$2 && shift 2; }
  # shellcheck disable=SC2016 # the inner shell expands them
  unshare --mount --pid --fork --kill-child "${network[@]}" bash -ec '
    work=$1 ccache=$2 offline=$3 user=$4 root=$1/$5 folder=$6
    shift 6
    mkdir -p "$ccache" "$root/root/.cache/ccache"
    mount -t proc proc "$root/proc"
    mount --bind "$work/apt" "$root/var/cache/apt/archives"
    mount --bind "$ccache" "$root/root/.cache/ccache"
    [[ -z $offline ]] || ip link set lo up
    exec chroot --userspec="$user" "$root" env -i -C "$folder" HOME=/root DEBIAN_FRONTEND=noninteractive \
      PATH=/usr/local/bin:/usr/sbin:/usr/bin LANG=C.UTF-8 ${http_proxy:+"http_proxy=$http_proxy"} "$@"
  ' inside "$work" "$(ccache --get-config cache_dir)" "${network[*]}" "$user" "$@" </dev/null
}
