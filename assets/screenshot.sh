#!/usr/bin/env bash
# Makes assets/explorer.png from the real program.
# Debian packages: xvfb xauth xterm xdotool imagemagick fonts-dejavu-core
set -euo pipefail
cd "$(dirname "$0")/.."

if [[ ${1:-} != --on-display ]]; then
    cargo build --release
    exec xvfb-run --auto-servernum --server-args='-screen 0 1800x1000x24' assets/screenshot.sh --on-display
fi

LC_ALL=C.UTF-8 xterm -fa 'DejaVu Sans Mono' -fs 12 -bg '#14161b' -fg gray90 -b 8 -geometry 160x46+0+0 \
    -e target/release/brillhart --no-history 829 &
terminal=$!
trap 'kill $terminal' EXIT
window=$(xdotool search --sync --onlyvisible --pid $terminal)
sleep 1
# Without a window manager, keys go to the window under the pointer.
xdotool mousemove 400 4 key Down Right
sleep 1
import -window "$window" -strip assets/explorer.png
