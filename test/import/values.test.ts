import { htmlLines, htmlText } from "../../src/import/html/text";
import { decodeText } from "../../src/import/net/charset";
import { macrosIn } from "../../src/import/nutrition";
import { minutesIn, yieldIn } from "../../src/import/values";

test.each([
  ["Salt &amp;amp; pepper", "Salt & pepper"],
  ["&lt;p&gt;Stir&lt;/p&gt;", "Stir"],
  ["<b>Fry</b> for <2 minutes", "Fry for <2 minutes"],
  ["Stir<script>x()</script>.", "Stir."],
])("%s is the text %s", (html, text) => {
  expect(htmlText(html)).toBe(text);
});

test("lines keep what they were in the markup", () => {
  expect(htmlLines("<p><b>Top</b></p><ul><li>1 egg</ul>Beat.")).toEqual([
    { text: "Top", kind: "label" },
    { text: "1 egg", kind: "item" },
    { text: "Beat.", kind: "text" },
  ]);
});

test.each([
  [["4", "4 servings"], { servings: 4 }],
  ["4 personer", { servings: 4 }],
  [["12", "12 rolls"], { yield: "12 rolls" }],
  ["4-6 servings", { servings: 4, yield: "4-6 servings" }],
])("the yield %j is %j", (value, expected) => {
  expect(yieldIn(value)).toEqual(expected);
});

test("a nutrient is read with its name, but not in another unit", () => {
  expect(
    macrosIn({ calories: "900 kJ", protein_g: "17 g eiwit", carbs_g: "12,5 g", fat_g: "300 mg" }),
  ).toEqual({ protein_g: 17, carbs_g: 12.5 });
});

test("a label names the charset, unless the bytes are valid UTF-8", () => {
  expect(decodeText(Uint8Array.of(0xf1, 0xf3, 0xef), "text/html; charset=windows-1251")).toBe("суп");
  expect(decodeText(new TextEncoder().encode("crêpe"), "text/html; charset=windows-1251")).toBe("crêpe");
});

test("a few odd seconds are no time", () => {
  expect(["PT45S", "PT1800S", "PT45M"].map(minutesIn)).toEqual([undefined, 30, 45]);
});
