// docs/checks.md as text.
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { catalogue } from "../../engine/results/catalogue.ts";
import type { Rule } from "../../engine/results/rules/rule.ts";
import { sections, type Clause } from "./clause.ts";
import { draftClauses } from "./draft-clauses.ts";
import { manualSections } from "./manual-sections.ts";

export const checksPath = fileURLToPath(new URL("../../docs/checks.md", import.meta.url));

const kinds: Record<Rule["kind"], string> = { strength: "Strength: no", limit: "Limit: yes", gap: "Gap: yes" };

const table = (heads: string[], rows: string[][]): string =>
  [heads, heads.map(() => "-"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

const code = (name: string): string => `\`${name}\``;

const ruleRow = ([id, { title, kind, clause, remedy }]: [string, Rule]): string[] => [
  code(id),
  title,
  kinds[kind],
  clause,
  remedy,
];

function clauseRow({ number, about, checkedBy = [], usedIn = [], note, notChecked = "" }: Clause): string[] {
  const links = usedIn.map((name) => `[${name}](${sections[name]})`).join(", ");
  const covered = [checkedBy.map(code).join(", "), note, links && `See ${links}`];
  return [number, about, covered.filter(Boolean).join(". "), notChecked];
}

const clauseTable = (head: string, clauses: readonly Clause[]): string =>
  table([head, "Subject", "Checked by, or used in", "Not checked, and why"], clauses.map(clauseRow));

export async function checksPage(): Promise<string> {
  const page = `<!-- Written by \`npm run docs\`. Edit engine/results/rules/ and build/docs/, not this page. -->

# Rules and clauses

This page lists every rule that can keep a building from passing. It then goes through the 2015 draft GFRG standard and the
BMTPC design manual, and says what becomes of each clause. [The verdict](verdict.md) explains outcomes and acceptance.

IS 17401:2021 has replaced the draft. We have not seen its text, so nothing here shows that a building meets it. The figures and
charts of the draft and the manual were not available either, so a detail that is given only in a figure is not checked.

## Rules

A rule's id is the \`rule\` in a result's \`open[]\` and in the file's \`accepted[]\`.

${table(["Rule", "Title", "Kind: can it be accepted?", "Clause", "Remedy"], Object.entries<Rule>(catalogue).map(ruleRow))}

## The draft code

Clauses 0, 2 and 3 and Annex A are a foreword, references and symbols.

${clauseTable("Clause", draftClauses)}

## The design manual

Chapters 1 and 2 are an introduction and symbols. Much of chapters 3 to 12 became the draft, and a row names the clause that it matches.

${clauseTable("Section", manualSections)}
`;
  return format(page, { ...(await resolveConfig(checksPath)), filepath: checksPath });
}
