import { withGeneratedBlock } from "../../src/markdown/generated-block";
import { escapeAddress, escapeMarkdown } from "../../src/markdown/escape";
import { cleanPath, safeName } from "../../src/base/paths";
import { unwrap } from "../builders";

test.each([
  ["", "%% larder:start %%\n\nnew\n\n%% larder:end %%\n"],
  ["Mine\r\n", "Mine\r\n\r\n%% larder:start %%\r\n\r\nnew\r\n\r\n%% larder:end %%\r\n"],
  ["A\n%%larder:start%%old%% larder: end %% B", "A\n%%larder:start%%\n\nnew\n\n%% larder: end %% B"],
])("the generated block in %j", (before, after) => {
  expect(unwrap(withGeneratedBlock(before, "new"))).toBe(after);
});

test.each(["%% larder:start %%", "%% larder:end %%", "%% larder:end %%\n%% larder:start %%"])(
  "the markers %j are refused",
  (text) => expect(withGeneratedBlock(text, "new").ok).toBe(false),
);

test("a user's text stays text", () => {
  expect(escapeMarkdown("a|b\n[[c]] #d <e>")).toBe("a\\|b \\[\\[c\\]\\] \\#d \\<e\\>");
  expect(escapeAddress("https://example.com/a (b)|c%20")).toBe("https://example.com/a%20%28b%29%7Cc%20");
});

test.each([
  ["Salt/Pepper: #1?", "Salt Pepper 1"],
  ["../.hidden.", "hidden"],
  ["CON", "CON_"],
  ["[]", ""],
  ["汤".repeat(100), "汤".repeat(66)],
])("the file name for %j", (name, safe) => expect(safeName(name)).toBe(safe));

test("a path is spelled as Obsidian spells it", () => {
  expect(cleanPath("./Food\\Cre\u0300me//")).toBe("Food/Crème");
});
