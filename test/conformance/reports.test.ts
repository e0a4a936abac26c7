import {
  briefReport,
  conform,
  htmlReport,
  jsonReport,
  junitReport,
  tableSubject,
  terminalReport,
  ulpsBetween,
} from "qmath3d/conformance";

const MARKUP = '</pre><script>alert("x")</script>&]]>\u001b[2J\u0000\u202e\nCONFORMS';

const subject = tableSubject(
  {
    "QVector3D.x": () => {
      throw new Error(MARKUP);
    },
    "QVector3D.toString": () => MARKUP,
    "QVector3D.y": ([, y]) => y,
    "QVector3D.length": (v) => Math.hypot(...v),
  },
  MARKUP,
);
const filter = ["x", "y", "z", "toString", "length"].map((name) => `QVector3D.${name}`);
const report = conform({ subject, filter, knownFailures: ["QVector3D.length/infinite"] });

test.each([briefReport, terminalReport, htmlReport, junitReport])(
  "%p keeps a subject's text as text",
  async (write) => {
    const text = write([await report]);
    expect(text).toContain("\\u{1b}[2J\\u{0}\\u{202e}");
    expect(text).not.toMatch(/[^\P{C}\n]/u);
    expect(text).not.toMatch(
      [briefReport, terminalReport].includes(write) ? /^CONFORMS/m : /<script|]]>/,
    );
  },
);

test("JUnit has times, counts errors apart from failures, and skips what is lacking or known", async () => {
  const xml = junitReport([await report]);
  expect(xml).toContain('name="QVector3D.y/reads"></testcase>');
  expect(xml).toContain('name="QVector3D.z/reads"><skipped message="absent"/>');
  expect(xml).toContain('name="QVector3D.length/infinite"><skipped message="known failure"/>');
  expect(xml).toContain('name="QVector3D.x/reads"><error message="error">');
  const [failures, errors] = ["<failure ", "<error "].map((tag) => xml.split(tag).length - 1);
  expect(xml).toContain(`failures="${failures}" errors="${errors}" skipped="3" time="`);
  expect(Number(/<testsuites .* time="(.*)"/.exec(xml)[1])).toBeGreaterThan(0);
});

test("the HTML page has a histogram for each operation, and refers to nothing else", async () => {
  const html = htmlReport([await report]);
  expect(html.split('class="histogram"').length - 1).toBe(4);
  expect(html).not.toMatch(/ src=| href="[^#]|url\(/);
});

test("the HTML page has the diagnosis, an index and then behaviour, and folds last bits", async () => {
  const html = htmlReport([await report]);
  expect(html).toMatch(
    /Diagnosis[^]*<nav[^]*>Behaviour \(\d\)<\/h3>[^]*>Doubles for floats \(\d\)<\/h3>/,
  );
  for (const [, id] of html.matchAll(/href="#(.*?)"/g)) expect(html).toContain(` id="${id}"`);
  const opened = html.match(/<details open><summary>.*?<\/summary>/g).join();
  expect([/behaviour broken/.test(opened), /last-bit/.test(opened)]).toEqual([true, false]);
});

test("JUnit has only the attributes that Jenkins's junit-10 schema allows", async () => {
  const ALLOWED = {
    testsuites: "name time tests failures errors",
    testsuite: "name time tests failures errors skipped",
    testcase: "name time classname",
    failure: "message type",
    error: "message type",
    skipped: "message type",
  };
  const tags = [...junitReport([await report]).matchAll(/<(\w+) ([^>]*)>/g)];
  const refused = tags.flatMap(([, tag, rest]) =>
    rest.match(/\w+(?==")/g).filter((name) => !ALLOWED[tag].split(" ").includes(name)),
  );
  expect([new Set(tags.map(([, tag]) => tag)).size, refused]).toEqual([6, []]);
});

test("JUnit is not green when nothing was tested", async () => {
  const empty = await conform({ subject, filter: ["QVector3D.z"] });
  expect(junitReport([empty])).toContain('<error message="nothing was tested"');
});

test("the JSON report's histogram accounts for every judged case", async () => {
  const { format, version, verdict, ulpBins, runs } = JSON.parse(jsonReport([await report]));
  expect([format, version, verdict]).toEqual(["qmath3d-report", 1, "mismatch"]);
  const { cases, histogram } = runs[0].operations.find(({ signature }) =>
    signature.startsWith("QVector3D.length"),
  );
  expect([histogram.length, histogram.reduce((a, b) => a + b)]).toEqual([ulpBins.length, cases]);
});

test.each([
  [1, 1 + 2 ** -23, "float", 1],
  [1, 1 + 2 ** -23, "double", 2 ** 29],
  [0, -0, "float", 1],
  [0, -0, "double", 1],
  [-(2 ** -1074), 2 ** -1074, "double", 3],
  [-(2 ** -149), 2 ** -149, "float", 3],
  [0.1, Math.fround(0.1), "float", 1],
  [NaN, NaN, "float", 0],
  [1, NaN, "float", Infinity],
])("%d and %d are, as %ss, %d ulps apart", (a, b, precision, ulps) => {
  expect(ulpsBetween(a, b, precision)).toBe(ulps);
});
