# shellcheck shell=bash disable=SC2154
# The pictures of docs/playing.md, taken while xdotool plays in the real window. make.sh runs this, as `make.sh guide`,
# in its world with the house.

# shellcheck source=deploy/install-packages.sh
source "$here/../../deploy/install-packages.sh"
install_packages gallery

sees() {
  local tries
  for ((tries = 0; tries < 600; tries++)); do
    if grep -m1 -E -- "$1" "$work/transcript" 2>/dev/null; then return; fi
    sleep 0.1
  done
  echo "The window never showed '$1'." >&2
  return 1
}

point_at() {
  local x y
  read -r _ x y _ < <(sees "^(button|field|slot) [0-9]+ [0-9]+ $1")
  xdotool mousemove "$x" "$y"
}

click() {
  point_at "$1"
  xdotool click 1
}

say() {
  xdotool key Return type "$1"$'\r'
}

# snap NAME PATTERN: once the window shows that.
snap() {
  sees "$2" >/dev/null
  sleep 2
  import -window root -resize 75% -quality 86 "$here/guide-$1.jpg"
  echo "$here/guide-$1.jpg"
}

export XDG_DATA_HOME=$work
console <<END
register Ann $WOLD_PASSWORD
time 10:30
tp Ann 381 $(ground 389 320) 320
give Ann wood 12
give Ann stone 40
give Ann sand 1
give Ann leaves 9
give Ann iron_ore 4
give Ann stone_axe
give Ann hide_armour
give Ann healing_potion 2
register Robin $WOLD_PASSWORD
tp Robin 391 $(ground 391 326) 326
END
# The friend's window comes first, so that it lies under Ann's.
"$bin/wold" --connect "$address" --name Robin --size 64x64 --view 16 --horizon 0 \
  --quality low --look 100,0 &
children+=($!)
timeout 120 xdotool search --sync --onlyvisible --name Wold >/dev/null
"$bin/wold" --transcript "$work/transcript" --view 128 --look 290,11 &
children+=($!)
snap title "Play alone"
click "Join a world"
click "I have an account"
xdotool type "$address"$'\tAnn\t'"$WOLD_PASSWORD"$'\r'
sees hotbar >/dev/null
say "/claim Shore cottage"
say /sethome
sees "Shore cottage" >/dev/null

say "/trust Robin"
console <<<"tp Ann 396 $(ground 396 326) 326"
sleep 15
say "Welcome to the shore, Robin!"
snap house "Welcome to the shore"

xdotool key e
point_at "[0-9]+: 1 stone_axe"
snap pack "Make Planks"
console <<<"tp Ann 382 $(ground 389 320) 320"
click Land
snap land "Rename"
# Before their display goes.
kill "${children[@]: -2}"
wait "${children[@]: -2}"
