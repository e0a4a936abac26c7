// Prints the table of docs/performance.md. An argument keeps only the work whose name contains it.
import { cpus } from "node:os";
import { do_not_optimize, measure } from "mitata";
import { arrayWork } from "./arrays";
import { clippingWork } from "./clipping";
import { expression, scalarWork } from "./scalars";
import { FASTEST_JS, NATIVE, OURS, type Work } from "./work";

const ROUNDS = 5;
const NANOSECONDS_A_ROUND = 1e8;

/**
 * Nanoseconds an item. Contenders take turns, and each keeps its best median, to see past other
 * load.
 */
async function times({ contenders, items }: Work): Promise<Record<string, number>> {
  const best: Record<string, number> = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const { p50 } = await measure(() => do_not_optimize(run()), {
        min_cpu_time: NANOSECONDS_A_ROUND,
        batch_threshold: 0,
      });
      best[name] = Math.min(best[name] ?? Infinity, p50 / items);
    }
  }
  return best;
}

async function report(work: Work): Promise<void> {
  if (!work.name.includes(process.argv[2] ?? "")) return;
  const { [OURS]: own, ...peers } = await times(work);
  const [fastest] = Object.keys(peers)
    .filter((name) => name !== NATIVE)
    .sort((a, b) => peers[a] - peers[b]);
  for (const [wanted, target] of Object.entries(work.targets)) {
    const peer = wanted === FASTEST_JS ? fastest : wanted;
    const ratio = peers[peer] / own;
    const outcome =
      peer in peers
        ? [
            peers[peer].toFixed(2),
            `${ratio.toFixed(2)}×`,
            `${target}×${ratio < target ? ", missed" : ""}`,
          ]
        : ["not installed", "", `${target}×, not run`];
    console.log(`| ${[work.name, own.toFixed(2), peer, ...outcome].join(" | ")} |`);
  }
}

/** Makes another release's classes hot, as a program that uses two would. */
async function useSecondRelease(): Promise<void> {
  const { QVector3D } = await import("qmath3d/qt5.15");
  let v = new QVector3D(1, 2, 3);
  for (let i = 0; i < 1e6; i++)
    v = QVector3D.crossProduct(v.plus(new QVector3D(i, 1, 0)), v.times(2)).normalized();
  do_not_optimize(v);
}

console.log(`${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log(
  "| Work | qmath3d, ns | Peer | Peer, ns | Speed ratio | Target |\n| --- | --: | --- | --: | --: | --- |",
);
for (const work of [...arrayWork, ...scalarWork, ...clippingWork]) await report(work);
await useSecondRelease();
await report({ ...expression, name: "the scalar expression, with qt5.15 in use too" });
