// Times one row, named by its file and position, and prints each contender's nanoseconds as JSON.
import { do_not_optimize, measure } from "mitata";
import type { Row } from "./row";

const ROUNDS = 5;
const NANOSECONDS_A_ROUND = 5e7;

const [file, position] = process.argv.slice(2);
const row: Row = (await import(`./rows/${file}`)).rows[position];
const contenders = await row.prepare();

// Contenders take turns, and each keeps its best median, to see past other load.
const best: Record<string, number> = {};
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, run] of Object.entries(contenders)) {
    const { p50 } = await measure(() => do_not_optimize(run()), {
      min_cpu_time: NANOSECONDS_A_ROUND,
      batch_threshold: 0,
      gc: false,
    });
    best[name] = Math.min(best[name] ?? Infinity, p50 / row.items);
  }
}
console.log(JSON.stringify(best));
