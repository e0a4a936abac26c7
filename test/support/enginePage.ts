// Runs in a browser: holds the built entries to the recorded answers, and reports to its server.
import { RELEASES } from "../../spec/core/releases";
import { qtOperations } from "../../spec/index";
import { clausesOf } from "../../src/conformance/cases/inputs";
import { Answers } from "../../src/conformance/judges/answers";
import { packageSubject } from "../../src/conformance/subjects/package";
import { checkOperation } from "../../src/conformance/verdict/check";

/** The files of spec/answers. The test that bundles this page fills it in. */
declare const RECORDINGS: string[];

async function recordedAnswers() {
  const answers = new Answers();
  for (const name of RECORDINGS) {
    const { body } = await fetch(`/spec/answers/${name}`);
    answers.add(
      (await new Response(body!.pipeThrough(new DecompressionStream("gzip"))).text()).split("\n"),
      name,
    );
  }
  return answers;
}

async function check() {
  const found = {
    engine: navigator.userAgent,
    scalar: 0,
    batch: 0,
    simdEntries: 0,
    failed: [] as string[],
  };
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, args) {
      const instance = Reflect.construct(Instance, args);
      found.simdEntries++;
      return instance;
    },
  });
  const answers = await recordedAnswers();
  for (const release of RELEASES) {
    const settings = {
      subject: packageSubject(release),
      release,
      seed: 1,
      cases: 0,
      ulp: 0,
      judges: [],
      answers,
    };
    for (const operation of qtOperations.filter(({ releases }) => releases.includes(release))) {
      const clauses = clausesOf(operation, release).map((clause) => ({
        clause,
        cases: 0,
        failures: 0,
        known: false,
      }));
      const { judges, mismatches } = await checkOperation(operation, clauses, settings);
      for (const [name, cases] of Object.entries(judges)) {
        if (name.startsWith("recorded"))
          found[operation.className.startsWith("batch") ? "batch" : "scalar"] += cases;
      }
      if (mismatches > 0 && found.failed.length < 20)
        found.failed.push(`${release} ${operation.signature}`);
    }
  }
  return found;
}

check()
  .catch((error) => ({ failed: [String(error)] }))
  .then((found) => fetch(`/?report=${encodeURIComponent(JSON.stringify(found))}`));
