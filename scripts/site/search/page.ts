// Fills TypeDoc's search box. TypeDoc still opens and closes it, and moves through the results by
// the arrow keys; it has no index of its own here, and so leaves the list alone.
import { element, loadScript } from "../dom";
import { Search, type Entry, type Found } from "./Search";

/** Set by assets/search-entries.js. */
declare const searchEntries: Entry[];

const EXCERPT = 130;

const base = document.documentElement.dataset.base!.replace(/\/?$/, "/");

/** The part of an entry's text around the first match, or else its start. */
function excerpt({ text, words, isGuide, name }: Found): (Node | string)[] {
  const word = words.find((one) => isGuide || !name.toLowerCase().includes(one));
  const at = word ? text.toLowerCase().indexOf(word) : -1;
  const start = at < EXCERPT / 2 ? 0 : text.lastIndexOf(" ", at - 30) + 1;
  const end = start + EXCERPT;
  const [before, after] = [start > 0 ? "…" : "", end < text.length ? "…" : ""];
  if (at < 0) return [text.slice(0, end) + after];
  const past = at + word!.length;
  return [
    before + text.slice(start, at),
    element("mark", {}, [text.slice(at, past)]),
    text.slice(past, end) + after,
  ];
}

function row(found: Found, i: number): HTMLElement {
  const { name, owner, cpp, url, isGuide } = found;
  const title = element("span", { className: "title" }, [
    element("span", { className: "parent" }, [owner && owner + (isGuide ? ": " : ".")]),
    name,
  ]);
  const note = element("small", { className: "note" }, [isGuide ? "guide" : cpp]);
  const text = element("span", { className: "text" }, [
    title,
    note,
    element("small", {}, excerpt(found)),
  ]);
  return element("li", { id: `found-${i}`, role: "option", ariaSelected: "false" }, [
    element("a", { href: base + url, tabIndex: -1 }, [text]),
  ]);
}

function start(): void {
  const [field, list, status] = ["input", "results", "status"].map((part) =>
    document.querySelector<HTMLInputElement>(`#tsd-search-${part}`)!,
  );
  const count = element("p", { id: "search-count", role: "status" });
  status.replaceChildren();
  list.before(count);

  let search: Search | undefined;
  const update = async (): Promise<void> => {
    try {
      if (!search) count.textContent = "Loading…";
      await loadScript(`${base}assets/search-entries.js`);
    } catch (error) {
      count.textContent = (error as Error).message;
      return;
    }
    search ??= new Search(searchEntries);
    const found = search.find(field.value);
    field.setAttribute("aria-activedescendant", "");
    list.replaceChildren(...found.map(row));
    list.scrollTop = 0;
    count.textContent =
      field.value.trim() &&
      `${found.length || "No"} result${found.length === 1 ? "" : "s"} for ${field.value}`;
  };
  field.placeholder = "A name, a C++ spelling, or any words";
  field.addEventListener("focus", () => search || update());
  field.addEventListener("input", update);
  field.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && !field.getAttribute("aria-activedescendant"))
      list.querySelector("a")?.click();
  });
  // A link within this page loads nothing, and so would leave the box open.
  list.addEventListener("click", () => list.closest("dialog")!.close());
}

if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
else start();
