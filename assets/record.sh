#!/usr/bin/env bash
# Makes the README's recording and its figure from the real program: this one, or the one in $1.
# Debian packages: xvfb xauth xterm xdotool imagemagick fonts-dejavu-core
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ ${1:-} != --on-display ]]; then
    [[ -n ${1:-} ]] || cargo build --release
    program=${1:-target/release/brillhart}
    "$program" figure lattice 829 --at 3,0,- --output assets/lattice.svg
    exec xvfb-run --auto-servernum --server-args='-screen 0 1600x900x24' assets/record.sh --on-display "$program"
fi

frames=$(mktemp -d)
LC_ALL=C.UTF-8 xterm -ti vt340 -xrm 'XTerm*numColorRegisters: 256' -fa 'DejaVu Sans Mono' -fs 11 -bg '#14161b' -fg gray90 -b 8 -geometry 96x30+0+0 \
    -e "$2" --no-history 829 &
terminal=$!
trap 'kill $terminal; rm -r "$frames"' EXIT
window=$(xdotool search --sync --onlyvisible --pid $terminal)
# Without a window manager, keys go to the window under the pointer.
xdotool mousemove 400 4

number=10
for key in "" Up Right Right Up Left Left Left Up Right Y Right Right Escape G Down Right Down Left; do
    [[ -z $key ]] || xdotool key "$key"
    sleep 1
    import -window "$window" "$frames/$((number++)).png"
done
convert -delay 130 -loop 0 "$frames"/*.png +dither -colors 96 -layers Optimize -strip assets/explorer.gif
