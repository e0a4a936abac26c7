// Adapters that misbehave. Each is a Node script that starts a child of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { briefReport, conform, execSubject, verdictOf } from "qmath3d/conformance";
import { openingInputs } from "../../src/conformance/cases/samples";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";
import { operation } from "./madeUp";

const file = scratchFolder();

/** The command of an adapter that greets, and then runs `onRequest` with `id`, `x` and `send`. */
function adapter(onRequest: string, greeting = "send({ protocol: 1 })") {
  rmSync(file("pids"), { force: true });
  const script = `
    const child = require("child_process").spawn("sleep", ["100"], { stdio: "inherit" });
    require("fs").writeFileSync(${JSON.stringify(file("pids"))}, [process.pid, child.pid].join());
    console.error("last words");
    const write = (text) => process.stdout.write(text);
    const send = (reply) => write(JSON.stringify(reply) + "\\n");
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { id, args } = JSON.parse(line);
      if (!id) return ${greeting};
      const [x] = args[0].QVector3D;
      ${onRequest};
    });`;
  return `node ${file("adapter.cjs", script)}`;
}

async function reportOn(command: string, timeout = 30) {
  const subject = await execSubject(command, timeout);
  try {
    return await conform({ subject, filter: ["QVector3D.x"], cases: 8 });
  } finally {
    await subject.close();
  }
}

const faultOf = (command: string, timeout?: number) =>
  reportOn(command, timeout).then(verdictOf, ({ name, message }) => `${name}: ${message}`);

/** Those of the adapter's processes that are still running. A zombie is not. */
function survivors() {
  const { stdout } = run("ps", ["-o", "stat=", "-p", readFileSync(file("pids"), "utf8")]);
  return stdout.split("\n").filter((state) => /^[^Z]/.test(state.trim()));
}

test("a byte-order mark, CRLF and blank lines are accepted", async () => {
  const command = adapter(
    'write("\\r\\n" + JSON.stringify({ id, result: x }) + "\\r\\n\\r\\n")',
    'write("\\ufeff{\\"protocol\\":1}\\r\\n")',
  );
  expect(verdictOf(await reportOn(command))).toBe("conforms");
  expect(survivors()).toEqual([]);
});

test("requests come without waiting for replies", async () => {
  const command = adapter(
    "(globalThis.held ??= []).push({ id, result: x }); if (id !== 1) held.splice(0).forEach(send)",
  );
  expect(verdictOf(await reportOn(command))).toBe("conforms");
});

test.each([
  ["dies", "process.exit(3)", /exited with code 3 when asked for \{"id":1,"op":"QVector3D.x"/],
  ["is killed", 'process.kill(0, "SIGKILL")', /was killed by SIGKILL/],
  ["floods one line", 'write("x".repeat(3e6))', /a line of more than 1048576 characters/],
  [
    "prints junk",
    'write("hello\\n")',
    /not a JSON object \(send logs to stderr\). It wrote: hello/,
  ],
  ["prints a bare NaN", 'write(`{"id":${id},"result":NaN}\\n`)', /as strings/],
  [
    "answers out of turn",
    "send({ id: id + 1, result: x })",
    /out of turn: the reply to id 1 was due/,
  ],
  [
    "skips a reply",
    "id === 2 || send({ id, result: x })",
    /out of turn: the reply to id 2 was due/,
  ],
  ["answers twice", "send({ id, result: x }); send({ id, result: x })", /out of turn/],
  ["sends an empty reply", "send({ id })", /no "result", "error" or "unsupported"/],
])(
  "an adapter that %s is named for it, with its stderr, and leaves no process",
  async (_, onRequest, message) => {
    const fault = await faultOf(adapter(onRequest));
    expect(fault).toMatch(message);
    expect(fault).toMatch(/^CannotRun: The adapter [^]*The end of its stderr:\nlast words/);
    expect(survivors()).toEqual([]);
  },
);

test.each([
  ["hangs", "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)"],
  ["only writes blank lines", 'setInterval(() => write("\\n"), 50)'],
])("an adapter that %s times out", async (_, onRequest) => {
  expect(await faultOf(adapter(onRequest), 2)).toMatch(/no reply for 2 s[^]*flush[^]*last words/);
  expect(survivors()).toEqual([]);
});

/** The requests that only find out whether the adapter has the operation. */
const OPENING = openingInputs(operation("QVector3D.x(QVector3D)")).length;

test("the replies of an adapter that dies are kept, even within a batch", async () => {
  const command = adapter(`id <= ${OPENING + 2} ? send({ id, result: x }) : process.exit(1)`);
  const { report } = await reportOn(command).catch((error) => error);
  expect(report).toMatchObject({
    stopped: expect.stringContaining("code 1"),
    operations: [{ cases: 2 }],
  });
  expect(verdictOf(report)).not.toBe("conforms");
});

test("a request has its keys in the promised order, with no spaces, and the signature last", async () => {
  expect(await faultOf(adapter("console.error(line); process.exit(1)"))).toMatch(
    /^\{"id":1,"op":"QVector3D.x","args":\[\{"QVector3D":\[\S+\]\}\],"signature":"QVector3D.x\(QVector3D\)"\}$/m,
  );
});

test("an adapter's reason for an absence is reported", async () => {
  const report = await reportOn(adapter('send({ id, unsupported: true, reason: "Not yet" })'));
  expect(briefReport([report])).toContain("Not yet:\n  QVector3D.x(QVector3D)\n");
});

test("an adapter's name, C library and errors come through, and a reply may fill a line", async () => {
  const subject = await execSubject(
    adapter(
      'write(JSON.stringify({ id, error: "e".repeat(501) }).padEnd(2 ** 20) + "\\n")',
      'send({ protocol: 1, name: "mine", glibc: "2.36" })',
    ),
  );
  const ask = (cases) => subject.run(operation("QVector3D.x(QVector3D)"), cases);
  expect([subject.name, subject.glibc, await ask([]), await ask([[[1, 2, 3]]])]).toEqual([
    "mine",
    "2.36",
    [],
    [{ error: `${"e".repeat(500)}…` }],
  ]);
  await subject.close();
});

test("an adapter may end when its input does, and 2,000 characters of its stderr are kept", async () => {
  const greet = `read line; echo '{"protocol":1}'`;
  await (await execSubject(`${greet}; cat`)).close();
  expect(await faultOf(`printf 'a%02000d' 0 >&2; ${greet}`)).toMatch(/its stderr:\n0{2000}$/);
});

test("another protocol version is refused", async () => {
  expect(await faultOf(adapter("", "send({ protocol: 2 })"))).toContain(
    'did not greet with {"protocol": 1}',
  );
});

test("a command that does not exist is named", () => {
  expect(qmath3d("conform", "--exec", "no-such-adapter")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/code 127[^]*no-such-adapter/),
  });
});

test("a result of the wrong shape fails its case, not the run", async () => {
  const report = await reportOn(adapter("send({ id, result: [x] })"));
  expect(briefReport([report])).toMatch(/expected a number, got \[[^]*MISMATCH/);
});

test("interrupting the command ends the adapter too", async () => {
  const command = spawn(process.execPath, [CLI, "conform", "--exec", adapter("")]);
  while (!existsSync(file("pids"))) await delay(50);
  command.kill("SIGINT");
  expect(await once(command, "exit")).toEqual([null, "SIGINT"]);
  await delay(200);
  expect(survivors()).toEqual([]);
});
