import { withDates } from "../../src/note/template-fields";
import { schemaRecipe } from "../import/samples";
import { importText } from "./import-run";
import { openLibrary } from "./memory-vault";

test.each([
  ["{{date:dddd, MMMM Do YYYY}}", "Friday, January 2nd 2026"],
  ["{{date:ddd D MMM YY}} {{time:h:mm A}}", "Fri 2 Jan 26 3:04 PM"],
  ["{{date:YYYY-MM-DDTHH:mm:ss [at home]}}", "2026-01-02T15:04:05 at home"],
  ["<% tp.date.now() %> <% tp.date.now('dddd') %>", "2026-01-02 Friday"],
  ["<% tp.file.creation_date() %>", "2026-01-02 15:04"],
  ['{{date:gggg}} <% tp.date.now("D", 7) %>', '{{date:gggg}} <% tp.date.now("D", 7) %>'],
])("%s is filled in as far as it is known", (field, text) =>
  expect(withDates(field, new Date(2026, 0, 2, 15, 4, 5))).toBe(text),
);

test("an import fills in Templater's title, and names what it cannot fill", async () => {
  const template =
    "---\nday: {{date:dddd}}\n---\n# <% tp.file.title %>\n\n## Diary\n\n<% tp.web.daily_quote() %> {{date:gggg}}\n";
  const { library, vault } = await openLibrary({ "T.md": template }, { recipeTemplate: "T.md" });
  const { imported } = await importText(library, "pie.json", JSON.stringify(schemaRecipe("Pie")));
  expect(vault.text(imported[0]!.path)).toMatch(/^day: \w+day$[^]*^# Pie$[^]*daily_quote/m);
  expect(imported[0]!.warnings).toContainEqual(
    expect.stringContaining("<% tp.web.daily_quote() %> and {{date:gggg}}"),
  );
});
