import { publishOne } from "../../src/actions/gather";
import { recipeText } from "../../src/export/plain-text";
import { openLibrary } from "../actions/memory-vault";
import { exported } from "./exported";
import { gathered, PNG, soup } from "./fixtures";

describe("which notes go out", () => {
  const titles = async (text: string, includeDrafts = false) =>
    (await gathered({ "Soup.md": text }, includeDrafts)).cookbook.recipes.map(({ title }) => title);

  test.each([
    ["status: draft", ""],
    ["Status: DRAFT", ""],
    ["status: [active, draft]", ""],
    ["status: active\nStatus: draft", ""],
    ['status: "[[Draft]]"', ""],
    ["status: [[Draft]]", ""],
    ["status: 📝 draft (needs salt)", ""],
    ["status: draft %% for now %%", ""],
    ["status: #draft", ""],
    ["tags: [status/draft]", ""],
    ["status: to try\ntags: [Status/Draft]", ""],
    ["draft: true", ""],
    ["", "\n#draft"],
    ["", "\nstatus:: draft"],
    ["", "\n**Status:** Draft"],
  ])("a draft only when asked for: %j %j", async (properties, body) => {
    expect(await titles(soup(properties, body))).toEqual([]);
    expect(await titles(soup(properties, body), true)).toEqual(["Soup"]);
  });

  test.each([
    ["status: Archived", ""],
    ["status: archive", ""],
    ["tags: #status/archived", ""],
    ["publish: false", ""],
    ['Publish: "False"', ""],
    ["publish: [no]", ""],
    ["publish: 0", ""],
    ["publish: nein", ""],
    ["publish: false %% ask first %%", ""],
    ["publish: true\nPublish: false", ""],
    ["published: false", ""],
    ["dg-publish: false", ""],
    ["private: true", ""],
    ["status: active\ntags: [private]", ""],
    ["", "\n[publish:: false]"],
    ["", "\n%% publish:: false %%"],
    ["recipe_kind: soup\ntitle: a: b", ""],
  ])("never, and it is reported: %j %j", async (properties, body) => {
    const { cookbook, leftOut, slugs } = await gathered({ "Soup.md": soup(properties, body) }, true);
    expect([cookbook.recipes, slugs]).toEqual([[], {}]);
    expect(leftOut).toEqual([{ path: "Soup.md", reason: expect.stringMatching(/^It /) }]);
  });

  test.each([
    "",
    "publish: true",
    "publish:",
    "draft: false",
    "published: 2024-03-01",
    "status: active\ntags: [status/draft]",
  ])("always: %j", async (properties) => expect(await titles(soup(properties))).toEqual(["Soup"]));
});

describe("what goes out of a note", () => {
  const typed = (lists: string) => `---\nrecipe_kind: soup\n${lists}\n---\n`;
  const LEEK = "ingredients: [200 g leek]\n";

  test.each([
    soup("", "2. Stir %% secret %% well <!-- secret --> <% secret %>"),
    soup("", "%%\n2. secret\n\n## Steps\n1. secret\n%%"),
    soup("", "2. Stir %% secret\n3. secret"),
    soup("", "2. Stir <!-- secret"),
    soup("", "<!-- todo\n2. secret"),
    soup("", "[//]: # (a secret remark)"),
    soup("", '2. Stir <span style="display: none">secret</span><span hidden>secret</span>.'),
    soup("", "2. Stir ![[Secret]] ![secret](Secret.md) [[Secret#secret|well]] [gently](Secret.md)."),
    soup("", "2. Stir. #secret/plan"),
    soup("", "\n#secret\n\n## Notes\nA secret.\n- secret"),
    soup("", "> [!tip] secret\n> secret\n> - secret"),
    soup("", "   > [!note]- secret\n   > secret"),
    soup("", "\n> [!private]\n> Source: secret\n> ![[secret.png]]"),
    soup(
      "",
      "",
      "- 1 leek %% secret %%, sliced ![[Secret]]\n- 2 [[Secret Brand|carrots]]\n\n> [!info] secret\n> - 1 secret",
    ),
    soup("diary: secret\naliases: [secret]\nprogramme: '[[Secret]]' # secret"),
    soup(
      "description: |\n  Good. %% secret\n  secret %%\ncuisine: Welsh <!-- secret -->\nauthor: Me %% secret",
    ),
    soup("tags: [warm %% secret %%]\nyield: 2 jars %% secret %%"),
    soup(
      "source: https://me:secret@a.example/x\nimage: https://me:secret@a.example/x.jpg\nold_url: https://me:secret@a.example/",
    ),
    soup("source: file:///home/secret/soup.pdf"),
    soup("source: /Users/secret/soup.pdf"),
    typed(`${LEEK}steps:\n  - Simmer. %% secret\n  - secret\n  - secret %% Serve.`),
    typed(`${LEEK}steps:\n  - Simmer.\n  - Tip %% secret %%: stir`),
    typed(
      'ingredients:\n  - ref: "[[Secret Brand|leek]]"\n    quantity: 200 g, as in [[Secret|the book]] ![[Secret]] %% secret %%\nsteps: [Simmer.]',
    ),
    typed('ingredients:\n  "[[Secret|Base]]":\n    - 200 g leek\nsteps: [Simmer.]'),
    typed("ingredients:\n  - name: leek\n    bought_from: secret\nsteps: [Simmer.]"),
  ])("no secret: %j", async (text) => {
    const { cookbook, pictures } = await gathered({
      "Soup.md": text,
      "Secret.md": "Dear diary",
      "secret.png": PNG,
      "20 Resources/Ingredients/Secret Brand.md": "Dear diary",
    });
    const out = JSON.stringify(cookbook);
    expect(out).toMatch(/leek.*Simmer|Simmer.*leek/);
    expect(out).not.toMatch(/secret|diary/i);
    expect(pictures.size).toBe(0);
  });

  test("taking a comment out changes no other value", async () => {
    const { cookbook } = await gathered({
      "Soup.md": typed(
        "description: >\n  Good. %% x %%\nimage: [[pot.png]]\ntags: #warm #cheap\ningredients:\n  - name: leek\n    amount: 1.50\n    unit: kg\nsteps:\n  - Use cream of <5% fat.\n  - Serve.",
      ),
      "pot.png": PNG,
    });
    expect(cookbook.recipes[0]).toMatchObject({
      description: "Good.",
      picture: { width: 4 },
      tags: ["warm", "cheap"],
      ingredients: [{ text: "1.50 kg leek" }],
      steps: [{ text: "Use cream of <5% fat." }, { text: "Serve." }],
    });
  });

  test("what is hidden only from a screen reader stays", async () => {
    const line = '- 1<span aria-hidden="true">½</span> leeks';
    const { cookbook } = await gathered({ "Soup.md": soup("", "", line) });
    expect(cookbook.recipes[0]?.ingredients[0]?.text).toBe("1½ leeks");
  });

  test("an address is made from the title, not from the file's name", async () => {
    const { cookbook } = await gathered({ "For the secret party.md": soup("title: Crème Soup") });
    expect(cookbook.recipes[0]?.slug).toBe("creme-soup");
  });

  test("a component that stays at home is the line's own words and no more", async () => {
    const { cookbook } = await gathered({
      "Soup.md": soup("", "", "- 1 l [[Secret Stock|stock]]\n- 1 batch [[Croutons]]"),
      "Secret Stock.md": soup("status: draft"),
      "Croutons.md": soup(),
    });
    expect(cookbook.recipes[1]?.ingredients.map(({ component }) => component)).toEqual([null, "croutons"]);
    expect(JSON.stringify(cookbook)).not.toMatch(/secret/i);
  });

  test("a copy as text is of any note, and as clean", async () => {
    const text = soup(
      "status: draft\nservings: 2\ndescription: Good. %% secret %%",
      "2. Serve ![[Secret]]hot.",
    );
    const { library } = await openLibrary({ "Soup.md": text });
    expect(recipeText(await publishOne(library, library.note("Soup.md", text)))).toBe(
      "Soup\n\nGood.\n\nServes: 2\n\nIngredients\n- 200 g leek\n\nSteps\n1. Simmer.\n2. Serve hot.\n",
    );
  });
});

describe("a section that was not chosen", () => {
  const files = { "secret.png": PNG, "pot.png": PNG };
  const PLACES = [
    "\n## Notes\nPICTURE",
    "\n### Notes\n- PICTURE",
    "\n**Notes:**\nPICTURE",
    "\n## Cook log\n- 2026-01-02: Good. PICTURE",
    "\n## At Ann's\nPICTURE",
    "\n> [!tip] Mine\n> PICTURE",
    "\n%% PICTURE %%",
  ];

  test.each(PLACES)("gives no picture to the site or a book: %j", async (place) => {
    for (const picture of ["![[secret.png]]", "![](https://a.example/secret.png)"])
      for (const book of [undefined, "book.html", "book.tex"]) {
        const note = soup("", place.replace("PICTURE", picture));
        const { everything } = await exported({ ...files, "Soup.md": note }, { book });
        expect(everything).toContain("Simmer");
        expect(everything).not.toMatch(/secret|\.png|data:image\/png/);
      }
  });

  test("is passed over for a later picture, and the cook is told where there is none", async () => {
    const notes = "## Notes\n![](https://a.example/secret.png)\n\n";
    const { cookbook, warnings } = await gathered({
      ...files,
      "A.md": soup("", "\n![[pot.png]]").replace("## Ingredients", `${notes}$&`),
      "B.md": soup("", `\n${notes}`),
    });
    expect(cookbook.recipes).toMatchObject([
      { picture: { width: 4 }, remotePicture: null },
      { picture: null, remotePicture: null },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/^B.md: It goes out with no picture/)]);
  });

  test.each([
    ["image: pot.png", []],
    ["", ["Notes"]],
  ])("gives its picture once that is asked for: %j %j", async (properties, sections) => {
    const notes = { ...files, "Soup.md": soup(properties, "\n## Notes\n![[pot.png]]") };
    expect((await exported(notes, { sections })).everything).toContain('property="og:image"');
  });

  test.each(["Source: a secret friend", "Cuisine: secret", "Description: A secret.", "Yield: 2 secret jars"])(
    "does not say %j",
    async (line) => {
      const notes = { "Soup.md": soup("", `\n## Notes\n${line}`) };
      const { everything, warnings } = await exported(notes);
      expect(everything).not.toMatch(/secret/i);
      expect(warnings).toEqual([expect.stringContaining("stands under Notes")]);
      expect((await exported(notes, { sections: ["Notes"] })).warnings).toEqual([]);
    },
  );
});
