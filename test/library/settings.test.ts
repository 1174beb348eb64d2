import { readSettings, stopsWriting } from "../../src/library/read-settings";
import { DEFAULT_SETTINGS } from "../../src/library/settings";

const read = (data) => readSettings(JSON.stringify(data));

test("with no file, the contract's defaults apply in silence", () => {
  expect(readSettings(null)).toMatchObject({
    faults: [],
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
    faults: [],
  });
});

test.each([
  ["", 1, "is empty"],
  [" \n\n", 1, "is empty"],
  ["null", 1, "a single value"],
  ['\n["Old"]', 2, "a list"],
  ['{\n"profile": "relaxed",\n\n}', 2, "trailing comma"],
  ['{\r\n"ignoredFolders": [\r\n"Old",\r\n]\r\n}', 3, "trailing comma"],
  ['{\n"profile": "relaxed"\n"region": "us"\n}', 2, "comma is missing"],
  ['{\n"profile": "relaxed"\n', 2, "ends before"],
  ['{\n"profile": "rel', 2, "closing quote"],
  ['{\n"profile" "relaxed"}', 2, "colon"],
  ['{\n"profile": }', 2, "value is missing"],
  ['{\n"ignoredFolders": ["Old"\n}', 3, "does not match"],
  ['{\n// mine\n"profile": "relaxed"}', 2, "comments"],
  ['{\n"profile": "relaxed" /* mine */}', 2, "comments"],
  ["{\n# mine\n}", 2, "comments"],
  ["{\n'profile': 'relaxed'}", 2, "straight double quotes"],
  ['{\n"profile": “relaxed”}', 2, "straight double quotes"],
  ['{\nprofile: "relaxed"}', 2, "profile is not in double quotes"],
  ['{\n"showCard": True}', 2, "True is not in double quotes"],
  ['{\n\u00a0"showCard": true}', 2, "invisible"],
  ['{\n"recipeFolder": "Food\\Soups"}', 2, "backslash"],
  ["{}\n{}", 2, "after the end"],
  ['{\n<<<<<<< HEAD\n"region": "us"\n=======\n"region": "japan"\n>>>>>>> theirs\n}', 2, "conflict markers"],
])("%j stops writing, at line %i: %s", (json, line, cause) => {
  const { faults } = readSettings(json);
  expect(faults).toEqual([{ key: null, line, cause: expect.stringContaining(cause) }]);
  expect(faults.every(stopsWriting)).toBe(true);
});

test("nesting without end is a fault, not a crash", () => {
  expect(readSettings("[".repeat(100_000)).faults).toMatchObject([{ key: null, line: 1 }]);
});

test("what can be made out of a file that does not parse is read", () => {
  const { settings } = readSettings('{"profile": "relaxed", // mine\n"ignoredFolders": ["Old",],}');
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, profile: "relaxed", ignoredFolders: ["Old"] });
});

test.each([
  [{ profile: " Relaxed " }, { profile: "relaxed" }],
  [
    { region: "US", indexStyle: "DataView" },
    { region: "us", indexStyle: "dataview" },
  ],
  [{ severities: { "Key-Order ": "Warning" } }, { severities: { "key-order": "warning" } }],
  [{ requiredFields: ["Title", " prep_time_min"] }, { requiredFields: ["title", "prep_time_min"] }],
  [{ extraHeadings: { Steps: " Tillagning" } }, { extraHeadings: { steps: ["Tillagning"] } }],
  [
    { manageTags: "False", showCard: "false" },
    { manageTags: false, showCard: false },
  ],
  [{ ignoredFolders: "Old" }, { ignoredFolders: ["Old"] }],
  [
    { recipeFolder: " Food ", kinds: ["Bread "] },
    { recipeFolder: "Food", kinds: ["Bread"] },
  ],
  [
    { IgnoredFolders: ["Old"], recipe_folder: "Food" },
    { ignoredFolders: ["Old"], recipeFolder: "Food" },
  ],
])("%j leaves no doubt, and is read", (data, meant) => {
  expect(read(data)).toEqual({ settings: { ...DEFAULT_SETTINGS, ...meant }, faults: [] });
});

test.each([
  ['{"ignoredFolders": ["Old"],\n"ignoredFolders": []}', "given twice"],
  ['{\n"ignoreFolders": ["Old"]}', "Did you mean ignoredFolders?"],
  ['{"ignoredFolders": ["Old",\n3]}', "but has 3."],
  ['{\n"profile": "lenient"}', 'profile should be strict or relaxed, but has "lenient".'],
])("%j is in doubt, and stops writing", (json, cause) => {
  expect(readSettings(json).faults.filter(stopsWriting)).toMatchObject([
    { line: 2, cause: expect.stringContaining(cause) },
  ]);
});

test("a value that guides no write does not stop writing, and an address is not repeated", () => {
  const { faults } = read({ showCard: 7, modelUrl: "https://me:secret@model.example" });
  expect(faults.map(stopsWriting)).toEqual([false, false]);
  expect(JSON.stringify(faults)).not.toContain("secret");
});

test.each([
  ["version", 0],
  ["profile", "lenient"],
  ["profile", null],
  ["requiredFields", "colour"],
  ["kinds", []],
  ["kinds", ["main course"]],
  ["recipeFolder", 7],
  ["ingredientFolder", "../Elsewhere"],
  ["indexPath", "a\\..\\..\\Cookbook.md"],
  ["ignoredFolders", "Old, Drafts"],
  ["ignoredFolders", ["Old\notes"]],
  ["severities", ["off"]],
  ["manageTags", "yes"],
  ["extraHeadings", { steps: 7 }],
  ["indexStyle", "html"],
  ["validateOnSave", 0],
])("a damaged %s (%j) falls back alone, and is named", (key, value) => {
  const sound = { equipmentFolder: "Tools", indexBySource: false };
  expect(read({ ...sound, [key]: value })).toEqual({
    settings: { ...DEFAULT_SETTINGS, ...sound },
    faults: [{ key, line: 1, cause: expect.stringContaining(`${key} should be`) }],
  });
});

test("the sound entries of a damaged list or map are kept", () => {
  const { settings, faults } = read({
    ignoredFolders: ["Old", 3, "Private"],
    severities: { "key-order": "off", "stale-tag": "loud" },
  });
  expect(settings.ignoredFolders).toEqual(["Old", "Private"]);
  expect(settings.severities).toEqual({ "key-order": "off" });
  expect(faults.map(({ key }) => key)).toEqual(["ignoredFolders", "severities"]);
});

test("a later version's number and keys are kept", () => {
  const later = { version: 99, profile: "relaxed", ovenMake: "Aga" };
  expect(read(later)).toEqual({ settings: { ...DEFAULT_SETTINGS, ...later }, faults: [] });
});
