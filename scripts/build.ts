// Builds dist/. Nothing here checks types: `npm run lint` does.
import { cpSync, readFileSync } from "node:fs";
import { filesIn, step } from "./bundle/step";

const sources = [...filesIn("src"), ...filesIn("spec")].filter(
  (path) => !path.startsWith("spec/answers/"),
);
const read = (path: string): string => path + readFileSync(path, "utf8");

/** Compiles the SIMD kernels. */
async function compileKernels(folder: string): Promise<void> {
  const { main } = await import("assemblyscript/asc");
  const flags =
    "-O3 --enable simd --runtime stub --noAssert --disableWarning 112 --initialMemory 2 --maximumMemory 2";
  const kernels = ["vector", "matrix"].map((kind) => `src/batch/assembly/${kind}Kernels.ts`);
  const { error } = await main([...kernels, "-o", `${folder}/kernels.wasm`, ...flags.split(" ")], {
    stderr: process.stderr,
  });
  if (error) throw error;
}

// Each tool is imported by the step that needs it, because loading them takes seconds.
async function build(): Promise<void> {
  await step("build/wasm", filesIn("src/batch/assembly").map(read), compileKernels);
  const { bundleCode, outline } = await import("./bundle/code");
  await bundleCode(readFileSync("build/wasm/kernels.wasm"));
  await step("build/types", sources.map(outline), async (folder) =>
    (await import("./bundle/types")).bundleTypes(folder),
  );
  cpSync("build/types", "dist", { recursive: true });
}

await step("dist", sources.map(read), build).catch((error) => {
  // 1 is what `npm start` exits with for a mismatch.
  console.error(error);
  process.exit(2);
});
