// Builds the check's C++ against real Qt, and runs cases on it.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CannotRun } from "../../conformance/errors";
import { execute } from "../processes";
import { libraryName, type Toolchain } from "../read/toolchain";
import { isStateful, wordsIn, type Case, type Data, type Outcome, type Plan } from "./plan";
import { CLOSE, HEADER, MAIN, OPEN } from "./runtime";

/** What the C++ did with one case. */
export interface Run {
  /** The steps that it finished. */
  steps: Outcome[];
  status: number;
  probes: number[];
  /** Its calls of the C library, as function, x, y and result. */
  watched: number[];
}

export interface RunOptions {
  /** The byte that fills memory which C++ leaves unset. */
  junk?: number;
  /** Results to give in place of the C library's, as `[function, x, y, result]`. It also has calls listed. */
  replacements?: number[][];
}

const UNDEFINED =
  "signed-integer-overflow,shift,integer-divide-by-zero,float-cast-overflow,bounds,null,return,unreachable";

const ASAN_OPTIONS = [
  "detect_leaks=0:symbolize=0:handle_segv=0:handle_sigfpe=0:handle_sigbus=0:use_sigaltstack=0",
  "allocator_may_return_null=1:max_allocation_size_mb=200:malloc_context_size=0:quarantine_size_mb=16",
  "verify_asan_link_order=0:alloc_dealloc_mismatch=0:detect_odr_violation=0",
].join(":");

function encode(data: Data): Uint8Array {
  const words = new Float64Array(wordsIn(data));
  const halves = new Uint32Array(words.buffer);
  let at = 0;
  const write = (item: Data): void => {
    if (typeof item === "number") return void (words[at++] = item);
    halves[2 * at++ + 1] = OPEN;
    item.forEach(write);
    halves[2 * at++ + 1] = CLOSE;
  };
  write(data);
  return new Uint8Array(words.buffer);
}

function decode(bytes: Buffer): Data[] {
  const { buffer } = new Uint8Array(bytes);
  const [words, halves] = [
    new Float64Array(buffer, 0, bytes.length >> 3),
    new Uint32Array(buffer, 0, bytes.length >> 2),
  ];
  const stack: Data[][] = [[]];
  for (let at = 0; at < words.length; at++) {
    const high = halves[2 * at + 1];
    if (high === OPEN) stack.push([]);
    else {
      const item = high === CLOSE ? stack.pop()! : words[at];
      stack.at(-1)!.push(item);
    }
  }
  return stack[0];
}

export class Native {
  private constructor(
    private readonly scratch: string,
    private readonly plan: Plan,
    /** Whether reads and writes beyond an array are noticed. */
    readonly guardsMemory: boolean,
  ) {}

  static async build(
    source: string,
    toolchain: Toolchain,
    scratch: string,
    plan: Plan,
  ): Promise<Native> {
    const { compiler, qt } = toolchain;
    if (!qt.libraries)
      throw new CannotRun(
        `Found the headers of Qt ${qt.version}, but not ${libraryName(qt, "Gui")}. Install it, or give --no-check.`,
      );
    const [main, user, program] = ["main.cpp", "check.cpp", "check"].map((name) =>
      join(scratch, name),
    );
    writeFileSync(main, HEADER + MAIN);
    writeFileSync(user, `${HEADER}#define main qm_main\n${source}`, "latin1");
    const libraries = ["Gui", "Core"].map((module) => join(qt.libraries!, libraryName(qt, module)));
    // A Qt that brings its own C++ library needs that one.
    const own = ["libstdc++.so.6"]
      .map((name) => join(qt.libraries!, name))
      .filter((path) => existsSync(path) && !path.startsWith("/usr/lib"));
    const linking = [
      ...libraries,
      ...own,
      "-Xlinker",
      "-rpath",
      "-Xlinker",
      qt.libraries,
      "-Wl,--allow-shlib-undefined,--gc-sections,--no-as-needed",
      "-rdynamic",
      "-ldl",
      "-lm",
    ];
    const flags = [
      ...toolchain.flags.filter((flag, i, all) => flag !== "-include" && all[i - 1] !== "-include"),
      ...[
        "-O0",
        "-g0",
        "-ffp-contract=off",
        "-fno-builtin",
        "-fno-access-control",
        "-fpermissive",
        "-fexceptions",
        "-ffunction-sections",
        "-fdata-sections",
        "-fvisibility=hidden",
      ],
      ...[
        "-DQT_FORCE_ASSERTS",
        "-D_GLIBCXX_ASSERTIONS",
        `-fsanitize=${UNDEFINED}`,
        "-fsanitize-undefined-trap-on-error",
      ],
    ];
    if (toolchain.flags.includes("-fwrapv")) flags.push("-fno-sanitize=signed-integer-overflow");
    const probe = join(scratch, "probe.cpp");
    writeFileSync(probe, "int main() {}\n");
    const env = { ASAN_OPTIONS };
    const guardsMemory =
      (await execute(compiler, ["-fsanitize=address", probe, "-o", program])).ok &&
      (await execute(program, [], { env })).ok;
    const guard = guardsMemory ? ["-fsanitize=address"] : [];
    const steps = [
      ["-std=c++11", "-O0", "-w", "-fPIC", "-fno-builtin", "-c", main, "-o", `${main}.o`],
      [...flags, ...guard, user, `${main}.o`, "-o", program, ...linking],
    ];
    for (const args of steps) {
      const { ok, stderr } = await execute(compiler, args);
      const reason = /(error|undefined reference).*/.exec(stderr)?.[0] ?? stderr;
      if (!ok) throw new CannotRun(`${compiler} could not build the check: ${reason}`);
    }
    return new Native(scratch, plan, guardsMemory);
  }

  async run(cases: Case[], { junk = 0, replacements }: RunOptions = {}): Promise<Run[]> {
    if (cases.length === 0) return [];
    const all = cases.map(({ record = -1, steps, answers }) => [
      record,
      steps,
      answers,
      Number(isStateful(this.plan, steps)),
    ]);
    const input = encode([junk, Number(!!replacements), replacements ?? [], all]);
    const { stdout, stderr } = await execute(join(this.scratch, "check"), [], {
      input,
      env: { ASAN_OPTIONS },
      cwd: this.scratch,
    });
    const runs = decode(stdout) as [Outcome[], number, number[], number[]][];
    if (runs.length !== cases.length)
      throw new CannotRun(`The check's C++ did not run: ${stderr.trim().split("\n")[0]}`);
    return runs.map(([steps, status, probes, watched]) => ({ steps, status, probes, watched }));
  }
}
