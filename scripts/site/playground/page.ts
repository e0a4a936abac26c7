// The playground's page: reads the form, runs the code in each release, and shows the results.
import { RELEASES, releasesText, type Release } from "../../../spec/core/releases";
import { element, loadScript } from "../dom";
import type { Output } from "./evaluate";
import { Sandbox } from "./Sandbox";

/** The names that the entries export. */
declare const NAMES: { qt: string[]; kmatplot: string[] };
/** Each file of `entries/` leaves its script here, as text. */
declare const entryScripts: Record<string, string>;

const SECONDS = 5;
const LONGEST_CODE = 20_000;
const LONGEST_TEXT = 10_000;

const form = document.querySelector("form")!;
const editor = document.querySelector("textarea")!;
const choices = [...document.querySelectorAll<HTMLInputElement>("input[name=release]")];
const status = document.querySelector("#status")!;
const results = document.querySelector("#results")!;

let sandbox: Sandbox | undefined;

async function scriptOf(entry: string): Promise<string> {
  await loadScript(`entries/${entry}.js`);
  return entryScripts[entry];
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}… (cut here)` : text;
}

function card(title: string, outputs: Output[]): HTMLElement {
  const rows = outputs.map(({ code, text, bits, isError }) =>
    element("div", { className: "output" }, [
      ...(code && outputs.length > 1 ? [element("p", { className: "code" }, [cut(code)])] : []),
      element("p", { className: isError ? "value error" : "value" }, [cut(text)]),
      ...bits.map((line) => element("p", { className: "bits" }, [cut(line)])),
    ]),
  );
  const none = element("p", {}, ["No value. End with an expression, such as a variable's name."]);
  return element("section", {}, [element("h2", {}, [title]), ...(rows.length > 0 ? rows : [none])]);
}

function summary(releases: number, groups: number): string {
  if (releases === 1) return "It ran in one release.";
  return groups === 1
    ? `All ${releases} releases agree.`
    : `The ${releases} releases give ${groups} different results.`;
}

async function runIn(own: Sandbox, code: string, chosen: Release[]): Promise<void> {
  const words = new Set(code.match(/\w+/g));
  const uses = (names: string[]): boolean => names.some((name) => words.has(name));
  const usesQt = uses(NAMES.qt) || /["']qmath3d(\/qt|["'])/.test(code);
  const usesKmatplot = uses(NAMES.kmatplot) || code.includes("qmath3d/kmatplot");
  const releases = usesQt ? chosen : chosen.slice(0, 1);
  const scripts = await Promise.all(
    releases.map((release) =>
      Promise.all(
        [usesQt && `qt${release}`, usesKmatplot && "kmatplot"]
          .filter((name) => name !== false)
          .map(scriptOf),
      ),
    ),
  );

  const groups = new Map<string, { releases: Release[]; outputs: Output[] }>();
  let stopped = "";
  for (const [i, release] of releases.entries()) {
    const outputs = await own.run({ code, scripts: scripts[i] }, SECONDS);
    if (sandbox !== own) return;
    if (!outputs) {
      const rest = releases.slice(i + 1);
      stopped = `Stopped after ${SECONDS} seconds${usesQt ? ` in Qt ${release}` : ""}. Is there an endless loop?`;
      if (rest.length > 0) stopped += ` It was not run in ${releasesText(rest)}.`;
      break;
    }
    const key = JSON.stringify(outputs);
    groups.set(key, { releases: [...(groups.get(key)?.releases ?? []), release], outputs });
  }
  results.replaceChildren(
    ...[...groups.values()].map((group) =>
      card(usesQt ? `Qt ${releasesText(group.releases)}` : "Result", group.outputs),
    ),
  );
  status.textContent =
    stopped ||
    (usesQt
      ? summary(releases.length, groups.size)
      : "It uses nothing that depends on the release.");
}

function objectionTo(code: string, chosen: Release[]): string | undefined {
  if (code.trim() === "") return "Type an expression, or pick an example below.";
  if (code.length > LONGEST_CODE) return `The code is longer than ${LONGEST_CODE} characters.`;
  return chosen.length === 0 ? "Choose at least one release." : undefined;
}

function chosenReleases(): Release[] {
  return RELEASES.filter((_, i) => choices[i].checked);
}

async function run(): Promise<void> {
  sandbox?.close();
  sandbox = undefined;
  results.replaceChildren();
  const [code, chosen] = [editor.value, chosenReleases()];
  const objection = objectionTo(code, chosen);
  status.textContent = objection ?? "Running…";
  if (objection) return;
  const own = (sandbox = new Sandbox());
  try {
    await runIn(own, code, chosen);
  } catch (error) {
    if (sandbox === own) status.textContent = (error as Error).message;
  } finally {
    own.close();
  }
}

function followLink(): void {
  const link = new URLSearchParams(location.hash.slice(1));
  editor.value = link.get("code") ?? "";
  editor.rows = Math.min(Math.max(editor.value.split("\n").length + 1, 4), 14);
  const wanted = link.get("releases")?.split(",");
  for (const choice of choices) choice.checked = wanted?.includes(choice.value) ?? true;
  if (wanted) choices[0].closest("details")!.open = true;
  void run();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const link = new URLSearchParams({ code: editor.value });
  if (choices.some(({ checked }) => !checked)) link.set("releases", chosenReleases().join());
  history.replaceState(null, "", `#${link}`);
  void run();
});

editor.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
});

addEventListener("hashchange", () => {
  followLink();
  form.querySelector("button")!.focus({ preventScroll: true });
  form.scrollIntoView();
});

// The theme that was chosen on the site's other pages. A browser may deny storage to a file.
try {
  document.documentElement.dataset.theme = localStorage.getItem("tsd-theme") ?? "os";
} catch {
  // The system's theme then holds.
}

followLink();
