// The C++ declarations that the spec, the command and the site show, put to a compiler with Qt's
// own headers: each must be callable as written, and give the type that it says.
import { existsSync } from "node:fs";
import { qtOperations } from "../../spec/index";
import { run, scratchFolder } from "../support/command";

const file = scratchFolder();
const HEADERS = "usr/include/x86_64-linux-gnu";

/** Newest first. Each declaration goes to the first of these that has its operation. */
const BUILDS = [
  ...["6.12", "6.8"].map((release) => [release, `build/qt/${release}/include/qt6`]),
  ["6.4", `/${HEADERS}/qt6`],
  ["5.15", `/${HEADERS}/qt5`],
].filter(([, folder]) => existsSync(folder));

// Templates are tried with these arguments.
const PRELUDE = `#include <QtCore>
#include <QtGui>
#include <cmath>
using T = float; using T1 = T; using T2 = T; using Tx = T; using Ty = T; using Tz = T; using F = T;
using Key = QString;
constexpr int N = 3, M = 3, M1 = 3, M2 = 3;
template <class X> using Plain = std::remove_const_t<X>;
template <class X> X&& some();
`;

const DECLARATION =
  /^(template <[^>]*> )?(static )?(.*?)(?:(Q\w+(?:<[^>]*>)?)::)?(operator \w+|operator\(\)|operator[^\w(]+|\w+)\((.*)\)( const)?$/;

/** A static assertion. The compiler itself reads the parameters, names and defaults included. */
function probe(cpp: string, i: number) {
  if (cpp.startsWith("enum "))
    return cpp.replace(/enum ([\w:]+);?/g, "static_assert(std::is_enum_v<$1>);");
  const [, template, isStatic, result, owner, name, listed, isConst] = DECLARATION.exec(cpp) ?? [];
  if (!name) return "#error not a declaration";
  const parameters = listed.replace(/, \.\.\.$/, "").replace("Fs...", "F, F, F");
  const undeduced = template && !parameters ? (result === "T " ? "<T>" : "<N, M>") : "";
  const receiver = `some<${isConst ?? ""} ${owner}&>()`;
  const [, symbol] = /^operator([^\w\s([].*)/.exec(name) ?? [];
  const isUnary = !parameters.replace(/<.*?>/g, "").includes(",");
  let call = `${name}(some<A>()...)`;
  if (isStatic) call = `${owner}::${call}`;
  else if (symbol && owner && parameters) call = `(${receiver} ${symbol} ... ${symbol} some<A>())`;
  else if (symbol && !owner)
    call = isUnary ? `(${symbol}some<A>(), ...)` : `(some<A>() ${symbol} ...)`;
  else if (owner && owner !== name) call = `${receiver}.${name}${undeduced}(some<A>()...)`;
  const expected = result.trim().replace(/^auto$/, "T") || name.replace("operator ", "");
  return `void d${i}(${parameters}); template <class... A> auto p${i}(void (*)(A...)) -> decltype(${call}); static_assert(std::is_same_v<Plain<decltype(p${i}(d${i}))>, Plain<${expected}>>);`;
}

/** Those that the compiler refuses. Each probe has one line. */
function refused(declarations: string[], folder: string) {
  const source = file("probes.cpp", `${PRELUDE}#line 1\n${declarations.map(probe).join("\n")}\n`);
  const includes = ["", "/QtCore", "/QtGui"].flatMap((part) => ["-isystem", folder + part]);
  const flags = ["-std=c++17", "-fsyntax-only", "-fPIC", "-w", ...includes];
  const { status, stderr } = run("g++", [...flags, source]);
  const lines = new Set([...stderr.matchAll(/probes\.cpp:(\d+):\d+: error/g)].map(([, n]) => +n));
  if (status !== 0 && lines.size === 0) throw new Error(stderr);
  return [...lines].map((line) => declarations[line - 1]);
}

const WRONG = [
  "bool QVector3D::lenght() const",
  "double QVector3D::length() const",
  "void QVector3D::normalize() const",
  "static float QVector3D::length()",
  "QVector3D operator+(QVector3D, float)",
  "QString operatorfunction toString() { [native code] }(QVector3D)",
];

test.each(BUILDS)(
  "Qt %s has every declaration",
  (release, folder) => {
    const declarations = qtOperations
      .filter(({ portOnly, releases }) => {
        const [first] = BUILDS.find(([build]) => releases.includes(build)) ?? [];
        return !portOnly && first === release;
      })
      .flatMap(({ cpp }) => cpp?.split("\n") ?? []);
    expect(refused([...new Set(declarations), ...WRONG], folder)).toEqual(WRONG);
  },
  300000,
);
