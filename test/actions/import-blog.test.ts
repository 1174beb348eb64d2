import { asidesOf } from "../../src/export/sections/outline";
import { historyOf } from "../../src/note/history";
import { ingredients, item, wxr } from "../import/wordpress/samples";
import { importText } from "./import-run";
import { openLibrary } from "./memory-vault";

const content = (html: string) => `<content:encoded><![CDATA[${html}]]></content:encoded>`;
const rye = (meta = {}, more = "") =>
  item(
    1,
    "wprm_recipe",
    "Rye",
    { wprm_parent_post_id: "2", wprm_ingredients: ingredients({ amount: "5", name: "eggs" }), ...meta },
    more,
  );
const post = (html = "", status = "publish", meta = {}) =>
  item(2, "post", "Rye", meta, content(html), status);

async function noteOf(...items: string[]) {
  const { library, vault } = await openLibrary({});
  const [{ path, warnings }] = (await importText(library, "blog.xml", wxr(...items))).imported as [
    { path: string; warnings: string[] },
  ];
  const text = vault.text(path);
  return { text, warnings, note: library.note(path, text), story: text.split("## Story\n\n")[1] };
}

test.each([
  ["a plugin's own status", [rye(), post("", "in-progress")]],
  ["a password of its own", [rye({}, "<wp:post_password>x</wp:post_password>"), post()]],
  [
    "a post in the bin",
    [item(1, "tasty_recipe", "Rye", { ingredients: "5 eggs" }), post('[tasty-recipe id="1"]', "trash")],
  ],
])("a recipe with %s is not published", async (_, items) =>
  expect((await noteOf(...items)).text).toContain("publish: false"),
);

test("a blog in a folder has its ?p= address there", async () => {
  const { text } = await noteOf("<link>https://www.blog.example/food</link>", rye(), post());
  expect(text).toContain("- https://www.blog.example/food/?p=2\n");
});

test.each([
  [
    "One <b>a</b>\n<i>two</i><br>\nthree\n\n<!--more-->\nFour\n\n<h2>H</h2>\nFive\n\nSix",
    "One **a**  \n*two*  \nthree\n\nFour\n\n### H\n\nFive\n\nSix",
  ],
  [
    '<h2 id="share">Share</h2><blockquote>Yum<footer>Gran</footer></blockquote>',
    "### Share\n\n> Yum\n>\n> Gran",
  ],
  ["<b>Note:</b>now, as<i>(ever)</i>so <b>Tip:</b> go", "**Note**:now, as(*ever*)so **Tip:** go"],
  ['<b>See <a href="https://a.example/">it</a></b>now', "See [it](https://a.example/)now"],
  ['<div style="display:none">Yes, it freezes.</div>', "Yes, it freezes."],
  ["[box]A tip [sic][/box]", "A tip \\[sic\\]"],
])("the post %j keeps its words and paragraphs", async (html, story) =>
  expect((await noteOf(rye(), post(html))).story).toBe(`${story}\n`),
);

test("blocks without HTML are named, and a reused one that is a draft stays out", async () => {
  const html = '<p>Hi</p><!-- wp:acf/tip {"tip":"Chill"} /--><!-- wp:block {"ref":7} /-->';
  const { story, warnings } = await noteOf(
    rye(),
    post(html),
    item(7, "wp_block", "", {}, content("Mine"), "draft"),
  );
  expect([story, warnings[0]]).toEqual(["Hi\n", expect.stringMatching(/"acf\/tip" block and .*"block"/)]);
});

test("a post's own picture, and the links in a card's steps, come along", async () => {
  const file = (id: number) =>
    item(id, "attachment", "", {}, `<wp:attachment_url>https://b.example/${id}.jpg</wp:attachment_url>`);
  const steps = [{ instructions: [{ text: 'Add <a href="https://b.example/jam">jam</a>.' }] }];
  const { text } = await noteOf(
    rye({ _thumbnail_id: "8", wprm_instructions: steps }),
    post("Hi", "publish", { _thumbnail_id: "9" }),
    file(8),
    file(9),
  );
  expect(text).toContain("[jam](https://b.example/jam)\n\n## Story\n\n![](https://b.example/9.jpg)\n\nHi\n");
});

test("a story's heading Comments opens no cook log, and ends nothing", async () => {
  const { note } = await noteOf(
    rye(),
    post("<h2>Comments</h2><ul><li>2024-01-02: made it</li></ul><p>Bye</p>"),
  );
  expect([historyOf(note).days, asidesOf(note)[0]?.blocks.at(-1)?.text]).toEqual([[], "Bye"]);
});

test.each([
  ['<div style="display: none;"><img src="https://b.example/pin.jpg"></div>', "1 hidden picture"],
  ['<img class="tasty-pins-hidden-image" src="https://b.example/pin.jpg">', "1 hidden picture"],
  ["[toc]", '"toc" shortcode'],
  ["<p>[subscribe]</p>", '"subscribe" shortcode'],
])("%j stays out of the story, and is named", async (html, name) => {
  const { story, warnings } = await noteOf(rye(), post(`${html}<p>Hi</p>`));
  expect([story, warnings[0]]).toEqual(["Hi\n", expect.stringContaining(name)]);
});

test("a story's links to posts that stayed behind are named", async () => {
  const { library } = await openLibrary({});
  const links = ["/trip/", "/", "/post-2/", "https://other.example/x/"].map((to) => `<a href="${to}">a</a>`);
  const { notices } = await importText(library, "blog.xml", wxr(rye(), post(links.join(" "))));
  expect(notices.map(({ message }) => message)).toEqual([
    expect.stringMatching(/Rye.md links to what stayed behind on the old site: \S+\/trip\/\.$/),
  ]);
});
