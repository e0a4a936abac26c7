// Adapters that misbehave. Each is a Node script that starts a child of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { CLI, qmath3d, run, scratchFolder } from "../support/command";

const file = scratchFolder();
const X = ["--filter", "QVector3D.x"];

/** The flags for an adapter that greets, and then runs `onRequest` with `id`, `x` and `send`. */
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
  return ["conform", "--exec", `node ${file("adapter.cjs", script)}`, ...X];
}

/** Those of the adapter's processes that are still running. A zombie is not. */
function survivors() {
  const { stdout } = run("ps", ["-o", "stat=", "-p", readFileSync(file("pids"), "utf8")]);
  return stdout.split("\n").filter((state) => /^[^Z]/.test(state.trim()));
}

test("a byte-order mark, CRLF and blank lines are accepted", () => {
  const flags = adapter(
    'write("\\r\\n" + JSON.stringify({ id, result: x }) + "\\r\\n\\r\\n")',
    'write("\\ufeff{\\"protocol\\":1}\\r\\n")',
  );
  expect(qmath3d(...flags).status).toBe(0);
  expect(survivors()).toEqual([]);
});

test("requests come without waiting for replies", () => {
  const flags = adapter(
    "(globalThis.held ??= []).push({ id, result: x }); if (id !== 2) held.splice(0).forEach(send)",
  );
  expect(qmath3d(...flags).status).toBe(0);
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
  ["answers twice", "send({ id, result: x }); send({ id, result: x })", /out of turn/],
  ["sends an empty reply", "send({ id })", /no "result", "error" or "unsupported"/],
])(
  "an adapter that %s is named for it, with its stderr, and leaves no process",
  (_, onRequest, message) => {
    const { status, stderr } = qmath3d(...adapter(onRequest));
    expect(stderr).toMatch(message);
    expect(stderr).toContain("The end of its stderr:\nlast words");
    expect(status).toBe(2);
    expect(survivors()).toEqual([]);
  },
);

test.each([
  ["hangs", "for (;;);"],
  ["only writes blank lines", 'setInterval(() => write("\\n"), 1)'],
])("an adapter that %s times out", (_, onRequest) => {
  expect(qmath3d(...adapter(onRequest), "--timeout", "2")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no reply for 2 s[^]*last words/),
  });
  expect(survivors()).toEqual([]);
});

test("a module that hangs times out", () => {
  const module = file("hangs.mjs", 'export default { "QVector3D.x": () => { for (;;); } };');
  expect(qmath3d("conform", "--module", module, ...X, "--timeout", "2")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no reply for 2 s"),
  });
});

test("another protocol version is refused", () => {
  expect(qmath3d(...adapter("", "send({ protocol: 2 })")).stderr).toContain(
    'did not greet with {"protocol": 1}',
  );
});

test("a command that does not exist is named", () => {
  expect(qmath3d("conform", "--exec", "no-such-adapter")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/code 127[^]*no-such-adapter/),
  });
});

test("a result of the wrong shape fails its case, not the run", () => {
  expect(qmath3d(...adapter("send({ id, result: [x] })"))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("expected a number, got ["),
  });
});

test("interrupting the command ends the adapter too", async () => {
  const command = spawn(process.execPath, [CLI, ...adapter("")]);
  while (!existsSync(file("pids"))) await delay(50);
  command.kill("SIGINT");
  expect(await once(command, "exit")).toEqual([null, "SIGINT"]);
  await delay(200);
  expect(survivors()).toEqual([]);
});
