// On a phone, a table of sentences becomes a list, in which each cell needs its column's heading.
import type { TypeDocOptionValues } from "typedoc";

/** A table with a cell of more characters than this is one of sentences. */
const SHORT_CELL = 32;

export const labelTables: TypeDocOptionValues["markdownItLoader"] = (parser) => {
  parser.core.ruler.push("label-tables", ({ tokens }: { tokens: Token[] }) => {
    let [table, headings, column] = [tokens[0], [] as string[], 0];
    tokens.forEach((token, i) => {
      const text = (): string => tokens[i + 1].children!.map(({ content }) => content).join("");
      if (token.type === "table_open") [table, headings] = [token, []];
      if (token.type === "tr_open") column = 0;
      if (token.type === "th_open") headings.push(text());
      if (token.type !== "td_open") return;
      token.attrSet("data-label", headings[column++]);
      if (text().length > SHORT_CELL) table.attrSet("class", "sentences");
    });
  });
};

interface Token {
  type: string;
  content: string;
  children: Token[] | null;
  attrSet(name: string, value: string): void;
}
