# shellcheck shell=bash
# Shared by the scripts: where the tools live, and how Rust builds for the browser.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit 1

# Outside the checkout, so that a fresh clone reuses what is already compiled.
TOOLS="${STAIRCASE_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/staircase}"
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH"

say() { printf '==> %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

apt_install() {
  has apt-get || fail "please install these, then run this again: $*"
  say "Installing with apt: $*"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

has_wasm_target() { [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ]; }

# Without rustup's wasm target, Debian's Rust compiles the standard library itself.
with_wasm_target() {
  if has_wasm_target; then
    "$@"
  else
    PATH="$TOOLS/debian-rust:$PATH" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
      CARGO_TARGET_DIR="$PWD/target/debian-rust" "$@"
  fi
}

# Unpacks a revision under target/, once, and prints the folder.
source_of() {
  local commit folder
  commit=$(git rev-parse --verify --quiet "$1^{commit}") || fail "there is no revision $1"
  folder=$PWD/target/revisions/$commit
  if [ ! -d "$folder" ]; then
    mkdir -p "$folder.partial"
    git archive "$commit" | tar -x -C "$folder.partial"
    mv "$folder.partial" "$folder"
  fi
  echo "$folder"
}
