#!/usr/bin/env bash
# Remakes the pictures beside this script from the real server and client, in a throwaway world on loopback.
# With names as arguments, only those. Needs `./run test` to have installed and built everything.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
bin=$here/../../build/bin
wanted=" $* "
work=$(mktemp -d)
children=()
finish() {
  kill "${children[@]}" 2>/dev/null || true
  wait
  rm -r "$work"
}
trap finish EXIT

exec 3< <(exec Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 1280x720x24 2>"$work/xvfb.log")
children+=($!)
read -r display <&3
export DISPLAY=:$display WOLD_PASSWORD=gallery XDG_CONFIG_HOME=$work XDG_CACHE_HOME=$work

console() {
  "$bin/woldctl" --world "$world" >/dev/null
}

# host GENERATOR: a new world of seed 1, with an admin for the camera.
host() {
  world=$work/$1
  exec 4< <(exec "$bin/wold-server" --world "$world" --listen 127.0.0.1:0 --seed 1 --set "generator=$1" \
    --set day_seconds=0 --set monsters=false --set password_cost=minimal </dev/null 2>"$world.log")
  children+=($!)
  read -r _ _ address <&4
  printf 'register camera %s\nop camera\n' "$WOLD_PASSWORD" | console
}

# ground X Z: the y of the first free block.
ground() {
  local y
  for ((y = 60; y > -30; y--)); do echo "getblock $1 $y $2"; done | "$bin/woldctl" --world "$world" |
    awk '!found && /stone|soil|grass|sand/ { found = 1; print 62 - NR }'
}

# The shapes below print console commands.

# ball X Y Z WIDTH HEIGHT BLOCK: an ellipsoid with those radii.
ball() {
  awk -v x="$1" -v y="$2" -v z="$3" -v wide="$4" -v high="$5" -v block="$6" 'BEGIN {
    for (i = -int(wide); i <= wide; i++) for (k = -int(wide); k <= wide; k++) {
      left = 1 - (i * i + k * k) / (wide * wide)
      if (left <= 0) continue
      half = int(high * sqrt(left))
      print "fill", x + i, y - half, z + k, x + i, y + half, z + k, block
    }
  }'
}

# tree X Z HEIGHT
tree() {
  local x=$1 z=$2 y top
  y=$(ground "$x" "$z")
  top=$((y + $3))
  ball "$x" "$top" "$z" 3.6 2.6 leaves
  ball $((x + 2)) $((top - 1)) $((z - 1)) 2.6 1.8 leaves
  ball $((x - 1)) $((top + 2)) $((z + 1)) 2.6 1.8 leaves
  echo "fill $x $((y - 2)) $z $x $((top - 1)) $z wood"
}

# house X Y Z: nine by seven from that corner, with its door to the east.
house() {
  local x=$1 y=$2 z=$3 step
  box() { echo "fill $((x + $1)) $((y + $2)) $((z + $3)) $((x + $4)) $((y + $5)) $((z + $6)) $7"; }
  box -1 0 -1 11 8 7 air
  box 0 -4 0 10 -1 6 brick
  box 1 -1 1 10 -1 5 planks
  box 0 0 0 8 3 6 brick
  for step in 0 1 2 3 4; do
    box -1 $((3 + step)) $((step - 1)) 9 $((3 + step)) $((step - 1)) planks
    box -1 $((3 + step)) $((7 - step)) 9 $((3 + step)) $((7 - step)) planks
    ((step == 0 || step == 4)) || box 0 $((3 + step)) "$step" 8 $((3 + step)) $((6 - step)) brick
  done
  box 1 0 1 7 3 5 air
  box 8 0 3 8 1 3 air
  box 8 1 1 8 1 1 glass
  box 8 1 5 8 1 5 glass
  for step in 0 6; do
    box 2 1 "$step" 3 2 "$step" glass
    box 5 1 "$step" 6 2 "$step" glass
    box 10 0 "$step" 10 0 "$step" wood
    box 10 1 "$step" 10 1 "$step" small_lamp
  done
  box 3 3 3 3 3 3 large_lamp
  box 6 3 3 6 3 3 large_lamp
  box 1 4 1 1 8 1 brick
}

cave() {
  ball 300 -6 340 9.5 5.5 air
  ball 303 -5 328 10.5 7.5 air
  ball 296 -6 316 8.5 5.5 air
  ball 313 -7 321 7.5 4.5 air
  ball 299 -5 305 5.5 3.5 air
  echo "fill 285 -16 298 322 -10 351 stone"
  ball 305 -10 331 4.5 2.2 water
  echo "fill 300 -9 326 310 -7 336 air"
  local column
  for column in "297 329" "309 322" "294 337"; do
    read -r x z <<<"$column"
    ball "$x" -9 "$z" 2.6 3.2 stone
    ball "$x" -4 "$z" 1.6 9 stone
    ball "$x" 0 "$z" 2.6 3.2 stone
  done
  echo "setblock 298 -9 335 lamp"
  echo "setblock 305 -9 320 blue_lamp"
  echo "setblock 312 -9 328 blue_lamp"
  echo "setblock 298 -9 320 violet_lamp"
  echo "setblock 299 -7 306 large_lamp"
  echo "setblock 303 -9 322 fog"
  echo "setblock 309 -9 326 fog"
  echo "setblock 298 -8 314 fog"
  echo "setblock 301 -9 331 fog"
}

# picture NAME TIME X Y Z YAW,PITCH [FLAG...]
picture() {
  [[ $wanted == "  " || $wanted == *" $1 "* ]] || return 0
  printf 'time %s\ntp camera %s %s %s\n' "${@:2:4}" | console
  "$bin/wold" --connect "$address" --name camera --fly --no-hud --gl-debug --view 256 --look "$6" "${@:7}" \
    --screenshot "$here/$1.png"
  echo "$here/$1.png"
}

host wilds
picture lakeside 09:00 -168 10 1624 352,-2
picture summit 15:50 -821 400 301 135,-16
picture from-4-km 09:00 0 4000 0 60,-30
picture river 10:00 -1512 21 -56 0,-6
picture forest-road 10:00 -1254 32 -1338 70,-2
picture cave 12:00 -1232 -51 -17 0,-5

host hills
{
  house 377 "$(ground 382 320)" 317
  for place in "372 309 6" "377 333 6" "362 296 6" "372 352 7" "349 287 6"; do
    read -r x z height <<<"$place"
    tree "$x" "$z" "$height"
  done
  cave
} >"$work/scene.txt"
console <"$work/scene.txt"

picture noon 12:00 399 9 340 318,-5
picture sunset 17:47 424 3 272 254,4
picture house-at-night 21:30 394 3 311 236,7
picture foggy-cave 12:00 301 -9 341 10,2
picture shore 15:10 392 4 296 328,-13
if [[ $wanted == "  " || $wanted == *" creatures "* ]]; then
  printf '[%s]\ntemper = "defensive"\nrest_seconds = 3600\n' wolf boar deer spider troll >"$world/monsters.toml"
  printf '%s\n' reload "spawn troll 380 5 335" "spawn deer 384 5 335" "spawn boar 379 5 337" \
    "spawn wolf 382 5 337" "spawn spider 385 5 337" | console
  picture creatures 10:30 384 "$(ground 384 341)" 341 338,-8
  echo "despawn all" | console
fi
picture smoothing-off 08:00 376 9 292 222,-2 --smoothing 0 --size 640x480
picture smoothing-on 08:00 376 9 292 222,-2 --size 640x480
# shellcheck source=docs/gallery/guide.sh
if [[ $wanted == "  " || $wanted == *" guide "* ]]; then source "$here/guide.sh"; fi
