// Prints the figures for docs/performance.md. Arguments keep only the rows whose name or file contains
// one of them. Each row runs in a process of its own, so that none warms or spoils another's code.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { FASTEST_JS, NATIVE, OURS, THREE, type Row } from "./row";

/** The geometric mean and the least ratio to reach against three.js, over the rows of some files. */
const TARGETS = [
  { rows: "single calls", files: /./, mean: 0.4, lowest: 0.12 },
  { rows: "the 2D classes", files: /^(plane|transform)\./, mean: 0.7, lowest: 0.35 },
];

type Times = Record<string, number>;

interface Ratio {
  file: string;
  name: string;
  ratio: number;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const line = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const verdict = (ratio: number, target: number): string => (ratio < target ? ", missed" : "");

function time(file: string, position: number): Times {
  const args = [...process.execArgv, here("time.ts"), file, `${position}`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

function cells({ name, targets = {} }: Row, { [OURS]: own, ...peers }: Times): string[] {
  const ratio = (peer: string): number => peers[peer] / own;
  const figures = (peer: string): string =>
    peer in peers ? `${peers[peer].toFixed(1)} (${ratio(peer).toFixed(2)}×)` : "";
  const inJs = Object.keys(peers)
    .filter((peer) => peer !== NATIVE)
    .sort((a, b) => peers[a] - peers[b]);
  const other = inJs.find((peer) => peer !== THREE);
  const outcomes = Object.entries(targets).map(([wanted, target]) => {
    const peer = wanted === FASTEST_JS ? inJs[0] : wanted;
    return `${target}× ${wanted}${peer in peers ? verdict(ratio(peer), target) : ", not run"}`;
  });
  const third = other ? `${other} ${figures(other)}` : "";
  return [name, own.toFixed(1), figures(THREE), figures(NATIVE), third, outcomes.join("; ")];
}

function summarize(all: Ratio[], target: (typeof TARGETS)[number]): void {
  const ratios = all.filter(({ file }) => target.files.test(file));
  if (ratios.length === 0) return;
  const mean = Math.exp(
    ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length,
  );
  const { name, ratio: lowest } = ratios.reduce((a, b) => (b.ratio < a.ratio ? b : a));
  console.log(
    `\nAgainst ${THREE}, over ${ratios.length} rows of ${target.rows}: ` +
      `geometric mean ${mean.toFixed(2)}× (target ${target.mean}×${verdict(mean, target.mean)}); ` +
      `lowest ${lowest.toFixed(2)}×, ${name} (target ${target.lowest}×${verdict(lowest, target.lowest)}).`,
  );
}

const filters = process.argv.slice(2);
const ratios: Ratio[] = [];
let timed = 0;
console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
for (const file of readdirSync(here("rows")).sort()) {
  const { rows }: { rows: Row[] } = await import(`./rows/${file}`);
  const wanted = rows.filter(
    ({ name }) => filters.length === 0 || filters.some((part) => `${file} ${name}`.includes(part)),
  );
  if (wanted.length === 0) continue;
  console.log(`\n### ${file[0].toUpperCase()}${file.slice(1, -".ts".length)}\n`);
  line(["Work", OURS, THREE, NATIVE, "Other peer", "Target"]);
  line(["---", "--:", "--:", "--:", "--:", "---"]);
  for (const row of wanted) {
    const times = time(file, rows.indexOf(row));
    line(cells(row, times));
    if (!row.bulk && THREE in times)
      ratios.push({ file, name: row.name, ratio: times[THREE] / times[OURS] });
    timed++;
  }
}
for (const target of TARGETS) summarize(ratios, target);
if (timed === 0) {
  console.error(`No row's name or file contains ${filters.join(" or ")}.`);
  process.exitCode = 2;
}
