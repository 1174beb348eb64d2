import { DEFAULT_SETTINGS, readSettings } from "../../src/library/settings";

const read = (data) => readSettings(JSON.stringify(data));

test("with no file, the contract's defaults apply in silence", () => {
  expect(readSettings(null)).toMatchObject({
    warning: null,
    settings: {
      profile: "strict",
      recipeFolder: "20 Resources/Nutrition",
      ingredientFolder: "20 Resources/Ingredients",
      equipmentFolder: "20 Resources/Kitchen Equipment",
      kinds: ["main_course", "side_dish", "snack", "smoothie", "soup", "dessert"],
      validateOnSave: true,
    },
  });
});

test("the defaults survive being saved, also with a byte-order mark", () => {
  expect(readSettings(`\ufeff${JSON.stringify(DEFAULT_SETTINGS)}`)).toEqual({
    settings: DEFAULT_SETTINGS,
    warning: null,
  });
});

test.each(["", '{"profile": "relaxed"', "null", "[]", '"relaxed"'])(
  "%j gives defaults and a warning",
  (json) => {
    expect(readSettings(json)).toEqual({
      settings: DEFAULT_SETTINGS,
      warning: expect.stringContaining("data.json"),
    });
  },
);

test.each([
  ["version", 0],
  ["profile", "lenient"],
  ["profile", null],
  ["requiredFields", "title"],
  ["kinds", []],
  ["kinds", ["main course"]],
  ["recipeFolder", 7],
  ["ingredientFolder", "../Elsewhere"],
  ["indexPath", "a\\..\\..\\Cookbook.md"],
  ["ignoredFolders", "Old"],
  ["severities", ["off"]],
  ["manageTags", "yes"],
  ["extraHeadings", { steps: "How" }],
  ["indexStyle", "html"],
  ["validateOnSave", 0],
])("a damaged %s (%j) falls back alone, and is named", (key, value) => {
  const sound = { equipmentFolder: "Tools", indexBySource: false };
  expect(read({ ...sound, [key]: value })).toEqual({
    settings: { ...DEFAULT_SETTINGS, ...sound },
    warning: expect.stringContaining(`: ${key}.`),
  });
});

test("the sound entries of a damaged list or map are kept", () => {
  const { settings, warning } = read({
    ignoredFolders: ["Old", 3, "Private"],
    severities: { "key-order": "off", "stale-tag": "loud" },
  });
  expect(settings.ignoredFolders).toEqual(["Old", "Private"]);
  expect(settings.severities).toEqual({ "key-order": "off" });
  expect(warning).toContain("ignoredFolders, severities");
});

test("a later version's number and keys are kept", () => {
  const later = { version: 99, profile: "relaxed", ovenMake: "Aga" };
  expect(read(later)).toEqual({ settings: { ...DEFAULT_SETTINGS, ...later }, warning: null });
});
