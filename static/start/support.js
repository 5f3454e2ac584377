// Whether this browser has what the app uses. docs/hosting.md says which versions do.

/** (module (func (result v128) (i8x16.splat (i32.const 0)))) */
const WITH_SIMD = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
/** A custom section of 4,096 bytes. Older Chrome starts no larger module at once, as parts.js must. */
const PADDING = [0, 128, 32, ...new Uint8Array(4096)];

export function isSupported() {
  try {
    new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array([...WITH_SIMD, ...PADDING])));
    return CSS.supports("selector(:has(a))") && CSS.supports("color", "color-mix(in srgb, red, red)");
  } catch {
    return false;
  }
}
