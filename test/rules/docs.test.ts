import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_OPTIONS } from "../../src/recipe/options";
import { RULES } from "../../src/rules/all";
import { defaultSeverity } from "../../src/rules/engine";
import type { Example, Rule } from "../../src/rules/rule";
import { check, PROFILES, validNote } from "../builders";
import { turnedOn } from "./turned-on";

const PAGE = join(__dirname, "../../docs/rules.md");

const INTRO = `# Rules

<!-- Written from src/rules by: UPDATE_DOCS=1 npx jest test/rules/docs -->

Every problem names its rule. A note passes when it has no error. Settings can make a rule an error or a warning, or turn
it off, which turns its fix off too.

The examples use the \`strict\` profile. Each shows the lines in which \`Broth.md\` differs from a valid soup of 200 g of
leek. \`Leek\` is an ingredient note, and so is \`Butter\`, with its figures.`;

/** Aligned as the formatter aligns it. */
function table(header: string[], rows: string[][]) {
  const widths = header.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i]?.length ?? 0)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join(" | ")} |`)
    .join("\n");
}

function severities(rule: Rule) {
  return PROFILES.map((profile) => {
    const severity = defaultSeverity(rule, { ...DEFAULT_OPTIONS, profile });
    // Some rules look only at what a profile asks for.
    const applies = rule.examples.some(({ before, body }) =>
      check(validNote(before, body), { ...turnedOn(rule), profile }).problems.some(
        (problem) => problem.rule === rule.id,
      ),
    );
    return applies ? severity : `${severity} (1)`;
  });
}

function example(rule: Rule, { before, body, after }: Example) {
  const block = (text) => `\`\`\`text\n${text}\n\`\`\``;
  const yaml = before.replace(/^(\w+): <none>$/gm, "# no $1");
  const problem = check(validNote(before, body), turnedOn(rule)).problems.find(
    (each) => each.rule === rule.id,
  );
  if (!problem) throw new Error(`The example of ${rule.id} is not reported.`);
  return [
    block([yaml && `---\n${yaml}\n---`, body].filter(Boolean).join("\n")),
    `Reported as: \`${problem.message}\``,
    ...(after === undefined ? ["A fix leaves this to you."] : ["After a fix:", block(after)]),
  ];
}

function page() {
  const rows = RULES.map((rule) => [`[${rule.id}](#${rule.id})`, rule.name, ...severities(rule)]);
  const sections = RULES.flatMap((rule) => [
    `## ${rule.id}`,
    rule.description + (rule.locked ? " Settings cannot change this rule." : ""),
    ...rule.examples.flatMap((each) => example(rule, each)),
  ]);
  const note =
    "(1) Unless settings say otherwise, `relaxed` requires only ingredients and steps, and leaves tags, old keys and key order alone.";
  return `${[INTRO, table(["Rule", "Name", "Strict", "Relaxed"], rows), note, ...sections].join("\n\n")}\n`;
}

test("docs/rules.md is current (UPDATE_DOCS=1 rewrites it)", () => {
  if (process.env.UPDATE_DOCS === "1") writeFileSync(PAGE, page());
  expect(readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n")).toBe(page());
});
