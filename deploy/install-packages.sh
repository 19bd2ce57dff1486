# shellcheck shell=bash
# Functions that install the sections of packages.txt. Source this file.

package_list=$(dirname "${BASH_SOURCE[0]}")/packages.txt

# missing_packages SECTION...
missing_packages() {
  command -v dpkg-query >/dev/null || return 0
  local section wanted=()
  for section; do
    mapfile -t -O "${#wanted[@]}" wanted < <(sed -n "/^\[$section\]/,/^\$/{/^[a-z]/p}" "$package_list")
  done
  comm -23 <(printf '%s\n' "${wanted[@]}" | sort) \
    <(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p' | sort -u)
}

# install_packages SECTION...
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian, so nothing is installed. $package_list names what the build needs." >&2
    return
  fi
  local missing as_root=()
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing: ${missing[*]}" >&2
  # One broken source should not stop packages that the others have.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
