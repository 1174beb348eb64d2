import { readCooklang } from "../../../src/import/apps/cooklang";
import { shown } from "./lines";

test("a file becomes lists and steps that read as prose", () => {
  const draft = readCooklang(
    "Breads/Flatbread.cook",
    [
      "---",
      "servings: 4",
      "yield: 8%breads",
      "time: {prep: 10 min}",
      "tags: [bread, quick]",
      "source: {name: A book, author: Mo}",
      "oven: none",
      "---",
      "== Dough ==",
      "Mix @strong flour{250%g}(sifted), @salt{=1/2%tsp} and -- was 1 tsp",
      "@water{150-160%ml} in a #bowl.",
      "",
      "> Wetter is",
      "> better.",
      "= Cook",
      "Dust with @strong flour{20%g} and @salt, rest ~{1.5%hours}, [- or less -]then top with @./Dips/Green Sauce{}.",
    ].join("\r\n"),
  );
  expect(shown(draft.ingredients)).toEqual([
    "Dough > 250 g strong flour, sifted",
    "Dough > 1/2 tsp salt, fixed amount",
    "Dough > 150-160 ml water",
    "Cook > 20 g strong flour",
    "Cook > Green Sauce",
  ]);
  expect(shown(draft.steps)).toEqual([
    "Dough > Mix strong flour (250 g), salt (1/2 tsp) and water in a bowl.",
    "Cook > Dust with strong flour (20 g) and salt, rest 1.5 hours, then top with Green Sauce.",
  ]);
  expect(draft).toMatchObject({
    title: "Flatbread",
    servings: 4,
    yield: "8 breads",
    prepMinutes: 10,
    author: "Mo",
    source: "A book",
    categories: ["bread", "quick"],
    equipment: [{ text: "bowl" }],
    notes: ["Wetter is better.", "or less", "was 1 tsp", "Oven: none"],
  });
});

test.each([
  ["Add @?white wine|wine{1%glass}.", ["1 glass white wine, optional"], "Add wine."],
  ["Add @egg{2*} to @&(~1)batter{}.", ["2 egg"], "Add egg to batter."],
  ["Add @salt and @black pepper{}.", ["salt", "black pepper"], "Add salt and black pepper."],
  ["加入@盐{2%克}。", ["2 克 盐"], "加入盐。"],
])("reads %p", (text, ingredients, step) => {
  const draft = readCooklang("a.cook", text);
  expect([shown(draft.ingredients), shown(draft.steps)]).toEqual([ingredients, [step]]);
});

test("marks that name nothing stay text", () => {
  const text = "Wait ~5 minutes @ 200°, 10--15 in a #10 can, and tell mo@mail.example.";
  expect(readCooklang("a.cook", text)).toMatchObject({ ingredients: [], equipment: [], steps: [{ text }] });
});

test.each([">> title: Tea: strong\n@tea", "---\ntitle: Tea: strong\n---\n@tea"])(
  "reads the metadata of %p",
  (text) =>
    expect(readCooklang("a.cook", text)).toMatchObject({ title: "Tea: strong", steps: [{ text: "tea" }] }),
);
