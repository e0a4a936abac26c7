// The build compiles assembly/ into this module.
declare module "#wasm" {
  export function wasmBytes(): Uint8Array<ArrayBuffer>;
}
