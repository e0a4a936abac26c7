// The build compiles assembly/kernels.ts into this module.
declare module "#wasm" {
  export function wasmBytes(): Uint8Array<ArrayBuffer>;
}
