// Ports every function in Debian's qtbase5-examples that does arithmetic on one of the package's
// classes and draws nothing, and counts how many translate and agree. The translations go to
// build/qt-examples.
//
//   npx tsx scripts/port-qt-examples.ts [part of a path]
import { existsSync, mkdtempSync, readdirSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, relative } from "node:path";
import { check } from "../src/port/check/index";
import { Port } from "../src/port/check/load";
import {
  codeOf,
  isScalar,
  nodesOf,
  type Expr,
  type Fn,
  type Location,
  type Node,
} from "../src/port/model";
import { readProgram } from "../src/port/read/index";
import { findToolchain } from "../src/port/read/toolchain";
import { statusOf } from "../src/port/report/summary";
import { definedInMain, translate } from "../src/port/translate/index";
import { print } from "../src/port/translate/print";

const EXAMPLES = "/usr/lib/x86_64-linux-gnu/qt5/examples";
const OUTPUT = "build/qt-examples";

/** Members that only make, store or hand over a value. */
const NO_ARITHMETIC =
  /^(operator(=|<<|[=!]=)|set.*|is[A-Z].*|[xyzw]|[xy][12]|p[12]|width|height|left|right|top|bottom|size|count|at|append|clear|(const)?[dD]ata|(top|bottom)(Left|Right)|to[A-Z].*)$/;

function isValue(expr?: Expr): boolean {
  return expr?.type.kind === "qt";
}

function isComponent(expr: Expr): boolean {
  return expr.kind === "cast"
    ? isComponent(expr.operand)
    : expr.kind === "call" && isValue(expr.object);
}

/** An operator or a computing member of a value class, or + - * / on one of its numbers. */
function isArithmetic(node: Node): boolean {
  if (node.kind === "binary")
    return (
      /^[-+*/]$/.test(node.operator) &&
      isScalar(node.type) &&
      [node.left, node.right].some(isComponent)
    );
  if (node.kind !== "call" || node.fn || NO_ARITHMETIC.test(node.name)) return false;
  if (node.isStatic) return /^Q(Vector\dD|Quaternion|Transform|LineF|PointF?)$/.test(node.scope);
  return node.object
    ? isValue(node.object)
    : node.name.startsWith("operator") && node.args.some(isValue);
}

/** Whether it uses a painter, OpenGL or Vulkan. */
function draws(fn: Fn): boolean {
  const isPainter = ({ cpp }: { cpp: string }): boolean =>
    /\bQ(\w*Painter|OpenGL\w*(Functions|Program|Buffer)\w*|Vulkan\w*Functions)\b/.test(cpp);
  const isDrawing = (node: Node): boolean =>
    ("type" in node && isPainter(node.type)) ||
    (node.kind === "call" && /^(gl|vk)[A-Z]/.test(node.name));
  return (
    fn.parameters.some(({ type }) => isPainter(type)) || nodesOf(...codeOf(fn)).some(isDrawing)
  );
}

const met = new Set<string>();

/** A function in a header counts once, however many files include it. */
function isFirstMeeting({ file, line }: Location): boolean {
  return met.size < met.add(`${file}:${line}`).size;
}

/** The outcome for each such function of one file: `agrees`, `differs`, or why it was not checked. */
async function outcomesIn(file: string, scratch: string): Promise<[string, string][]> {
  // The projects that have a folder named "shared" beside them put it on the include path.
  const shared = join(file, "../../shared");
  const flags = existsSync(shared) ? [`-I${shared}`] : [];
  const toolchain = await findToolchain({ release: "5.15", flags });
  const program = await readProgram(file, toolchain, scratch);
  const functions = definedInMain(program).filter(
    (entity): entity is Fn =>
      entity.kind === "function" &&
      nodesOf(...codeOf(entity)).some(isArithmetic) &&
      !draws(entity) &&
      isFirstMeeting(program.unit.locate(entity.span.from)),
  );
  if (functions.length === 0) return [];
  const selection = translate(program, {
    release: "5.15",
    filter: functions.map(({ qualified }) => qualified),
    wraps: false,
  });
  const { refused } = selection.job;
  const text = print(selection);
  writeFileSync(join(OUTPUT, relative(EXAMPLES, file).replace(/\W/g, "_") + ".ts"), text);
  const port = new Port(join(scratch, "port.ts"), "5.15", text);
  const options = {
    toolchain,
    scratch,
    port,
    isByHand: false,
    seed: 1,
    cases: 60,
    progress: (): void => {},
  };
  const checked = functions.every((fn) => refused.has(fn))
    ? undefined
    : await check(selection, options).catch((error: Error) => error);
  return functions.map((fn) => {
    const tally = checked instanceof Error ? undefined : checked?.tallies.get(fn);
    const status = tally && statusOf(tally);
    const reason = refused.has(fn)
      ? `refused: ${refused.get(fn)!.message}`
      : checked instanceof Error
        ? checked.message
        : status === "unchecked"
          ? `unchecked: ${tally!.obstacle ?? JSON.stringify(tally!.excused)}`
          : status;
    return [
      fn.qualified,
      status === "differs"
        ? ["differs", ...tally!.difference!].join("\n    ")
        : (reason ?? "unchecked"),
    ];
  });
}

const files = readdirSync(EXAMPLES, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".cpp") && new RegExp(process.argv[2] ?? "").test(name))
  .sort();
const outcomes: string[] = [];
const queue = files.values();

async function work(): Promise<void> {
  for (const name of queue) {
    const scratch = mkdtempSync(join(tmpdir(), "qmath3d-examples-"));
    const found = await outcomesIn(join(EXAMPLES, name), scratch).catch((error: Error) => [
      ["(the file)", `could not be read: ${error.stack}`],
    ]);
    if (!process.env.QMATH3D_KEEP_SCRATCH) rmSync(scratch, { recursive: true });
    for (const [fn, outcome] of found) {
      console.log(`${name}: ${fn}: ${outcome}`);
      outcomes.push(outcome);
    }
  }
}

mkdirSync(OUTPUT, { recursive: true });
await Promise.all(Array.from({ length: availableParallelism() }, work));
const [agree, differ] = ["agrees", "differs"].map(
  (word) => outcomes.filter((outcome) => outcome.startsWith(word)).length,
);
console.log(
  `${agree} of ${outcomes.length} functions translate and agree, and ${differ} differ. ${files.length} files were read.`,
);
process.exitCode = differ > 0 || agree < 0.8 * outcomes.length ? 1 : 0;
