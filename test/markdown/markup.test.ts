import { findImage, findLinks, formatWikilink, parseWikilink, plainText } from "../../src/markdown/markup";

test.each([
  ["[[Leek]]", "Leek", "", null],
  ["[[Veg/Leek#Baby]]", "Veg/Leek", "#Baby", null],
  ["[[Leek#^a1|two leeks]]", "Leek", "#^a1", "two leeks"],
])("%s is a wikilink", (value, target, subpath, display) => {
  expect(parseWikilink(value)).toEqual({ target, subpath, display });
  expect(formatWikilink({ target, subpath, display })).toBe(value);
});

test.each(["Leek", "![[Leek]]", "[Leek](Leek.md)", "2 [[Leek]]", "[[A]] [[B]]", "[[]]", "[[ ]]", "[[Leek]"])(
  "%s is not a wikilink",
  (value) => expect(parseWikilink(value)).toBeNull(),
);

test.each([
  ["[[Leek]] or [[Onion|onions]]", ["Leek", "Onion"]],
  ["[[Leek\\|leeks]]", ["Leek"]],
  ["[a](Baby%20Leek.md) [b](<Red Onion.md>) [c](100%.md)", ["Baby Leek.md", "Red Onion.md", "100%.md"]],
  ["![[Leek]] [[#Notes]] [a](https://example.com/a.md)", []],
])("the links in %s", (text, targets) => {
  expect(findLinks(text).map(({ target }) => target)).toEqual(targets);
});

test.each([
  ["![[pot.JPG|300]]", "pot.JPG"],
  ['![A pot](pics/pot.png "Ours")', "pics/pot.png"],
  ["![](https://example.com/pot)", "https://example.com/pot"],
  ["![[Stock]] [[pot.png]]", null],
])("the picture in %s", (text, image) => expect(findImage(text)).toBe(image));

test.each([
  ["**Stir** *well*, __then__ _rest_", "Stir well, then rest"],
  ["==hot== `oil`", "hot oil"],
  ["[[Veg/Leek]], [[Leek|leeks]], [more](https://example.com/a_(b))", "Leek, leeks, more"],
  ["Stir ![[pot.png]] well[^1]", "Stir well"],
  ['<span class="x">salt</span><br>pepper', "salt pepper"],
  ["salt &amp; pepper", "salt & pepper"],
  ["2*3 or 4*5 cm", "2*3 or 4*5 cm"],
  ["main_course_one", "main_course_one"],
  ["\\*not emphasis\\*", "*not emphasis*"],
  ["keep < 60 °C and > 50 °C", "keep < 60 °C and > 50 °C"],
])("%s reads %s", (markdown, text) => expect(plainText(markdown)).toBe(text));
