// A long run of the package itself, spread over processes. Each runs the same command line on its
// share of the operations, in every release, so that no operation's code is compiled twice.
import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { operationFor } from "../../spec/index";
import type { ConformOptions } from "../conformance/conform";
import { CannotRun } from "../conformance/errors";
import { addedClauses } from "../conformance/plan/addedClauses";
import { placeOf } from "../conformance/plan/plan";
import type { OperationResult, Report } from "../conformance/verdict/report";

type Share = NonNullable<ConformOptions["share"]>;

/** Tells a process that it is a worker, and which: `1/2`. */
const VARIABLE = "QMATH3D_SHARE";
const MOST_PROCESSES = 4;
/** A process costs about as much to start as this many cases do to run. */
const CASES_A_PROCESS = 100_000;

/** A result as it crosses between processes: its operation and clauses by name. */
interface SentResult extends Omit<OperationResult, "operation" | "clauses"> {
  signature: string;
  clauses: (Omit<OperationResult["clauses"][number], "clause"> & { id: string })[];
}

function sent({ operation, clauses, ...counts }: OperationResult): SentResult {
  return {
    ...counts,
    signature: operation.signature,
    clauses: clauses.map(({ clause, ...rest }) => ({ ...rest, id: clause.id })),
  };
}

function received({ signature, clauses, ...counts }: SentResult): OperationResult {
  const operation = operationFor(signature);
  const known = [...operation.clauses, ...addedClauses(operation)];
  return {
    operation,
    ...counts,
    clauses: clauses.map(({ id, ...rest }) => ({
      clause: known.find((one) => one.id === id)!,
      ...rest,
    })),
  };
}

/** The share that this process has to run, if it is a worker. */
export function ownShare(): Share | undefined {
  const [index, count] = process.env[VARIABLE]?.split("/").map(Number) ?? [];
  return process.send && count ? { index, count } : undefined;
}

/** Runs a worker's share, and hands the results to the process that started it. */
export async function serveShare(
  run: (onProgress: () => void) => Promise<Report[]>,
): Promise<void> {
  const parent = process.ppid;
  // The run never yields to the event loop, so no event can say that the parent has gone.
  const reports = await run(() => process.ppid === parent || process.exit(2));
  const results = reports.map(({ operations }) => operations.map(sent));
  await new Promise((resolve) => process.send!(results, resolve));
  process.disconnect();
}

function startWorker({ index, count }: Share): { results: Promise<SentResult[][]>; stop(): void } {
  const worker = fork(process.argv[1], process.argv.slice(2), {
    env: { ...process.env, [VARIABLE]: `${index}/${count}` },
    serialization: "advanced",
  });
  const results = new Promise<SentResult[][]>((resolve, reject) => {
    worker.on("message", resolve).on("error", reject);
    worker.on("close", (code, signal) =>
      reject(
        new CannotRun(
          `A process that ran a part of the spec ended with ${signal ?? `code ${code}`}.`,
        ),
      ),
    );
  });
  // It is awaited only once this process has run its own share.
  results.catch(() => {});
  return { results, stop: () => worker.kill() };
}

/** The reports that `run` would give with no share, for a run of about this many cases. */
export async function inShares(
  cases: number,
  run: (share: Share) => Promise<Report[]>,
): Promise<Report[]> {
  const count =
    Math.min(availableParallelism(), MOST_PROCESSES, Math.ceil(cases / CASES_A_PROCESS)) || 1;
  const workers = Array.from({ length: count - 1 }, (_, i) => startWorker({ index: i + 1, count }));
  try {
    const reports = await run({ index: 0, count });
    const others = await Promise.all(workers.map(({ results }) => results));
    return reports.map((report, i) => {
      const all = [...report.operations, ...others.flatMap((results) => results[i].map(received))];
      const operations = all.sort((a, b) => placeOf(a.operation) - placeOf(b.operation));
      return { ...report, operations };
    });
  } finally {
    for (const worker of workers) worker.stop();
  }
}
