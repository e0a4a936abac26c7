// Finds entries by name, C++ spelling or any word of their text, and orders them.
import MiniSearch from "minisearch";

export interface Entry {
  name: string;
  /** A member's class, or a section's guide. */
  owner: string;
  /** What C++ calls it, if that differs. */
  cpp: string;
  text: string;
  url: string;
  /** Among members of one name, the lowest comes first. */
  rank: number;
  isGuide?: boolean;
}

export interface Found extends Entry {
  /** The words of the entry that matched. */
  words: string[];
}

const OPERATOR = String.raw`\(\)|\[\]|[-+*/=!<>&|]+`;
const WORD = new RegExp(String.raw`operator\s*(?:${OPERATOR})|\d+(?:\.\d+)+|[\p{L}\d_]+`, "giu");

/** An operator's name is one word, and so is a release's number. */
function wordsIn(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) => word.replace(/\s/g, ""));
}

/** `distanceToLine` is also found by `distance` and `line`. */
function withParts(word: string): string[] {
  const parts = word.split(/(?<=[a-z])(?=[A-Z])|(?<=^Q[A-Z]*)(?=[A-Z][a-z])|_/);
  return [...new Set([word, ...parts])].map((part) => part.toLowerCase());
}

export class Search {
  private readonly index = new MiniSearch<Entry & { id: number }>({
    fields: ["name", "owner", "cpp", "text"],
    tokenize: wordsIn,
    processTerm: withParts,
  });

  constructor(private readonly entries: Entry[]) {
    this.index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  }

  /** Every match. Members of the very name come first, and then headings that have all the words. */
  find(typed: string): Found[] {
    const query = new RegExp(`^(${OPERATOR})$`).test(typed.trim())
      ? `operator${typed.trim()}`
      : typed;
    const words = wordsIn(query).map((word) => word.toLowerCase());
    const isOperator = (word: string): boolean => /^operator\W/.test(word);
    // What is misspelt is most likely a name.
    const search = (fuzzy: number): ReturnType<MiniSearch["search"]> =>
      this.index.search(query, {
        processTerm: (word) => word.toLowerCase(),
        combineWith: "AND",
        prefix: (word) => !isOperator(word),
        fuzzy: (word) => !isOperator(word) && fuzzy,
        weights: { prefix: 0.2, fuzzy: 0.2 },
        boost: { name: 4, cpp: 3, owner: 2 },
        boostDocument: (id) =>
          this.entries[id].isGuide ? (fuzzy ? 0.2 : 3) : 1 / (1 + this.entries[id].rank / 10),
      });
    const exact = search(0);

    const isNamed = ({ name, owner, cpp, isGuide }: Entry): boolean =>
      !isGuide &&
      `${name} ${cpp}`.toLowerCase().split(" ").includes(words.at(-1)!) &&
      (words.length === 1 || owner.toLowerCase() === words.at(-2));
    const isHeading = ({ name, isGuide }: Entry): boolean =>
      isGuide === true && words.every((word) => wordsIn(name.toLowerCase()).includes(word));
    const tierOf = (entry: Entry): number =>
      isNamed(entry) ? entry.rank : isHeading(entry) ? 100 : 101;
    return (exact.length > 0 ? exact : search(0.2))
      .map(({ id, terms }) => ({
        ...this.entries[id],
        words: terms,
        tier: tierOf(this.entries[id]),
      }))
      .sort((a, b) => a.tier - b.tier);
  }
}
