import fs from "node:fs";
import { INGREDIENTS } from "../cookbook/fixtures";
import { pathOf, recipe } from "../kitchen/larder";
import { tempVault } from "./run";

const FILES = {
  ...recipe("Dal", { servings: 2 }, "200 g [[lentils]]", "1 onion", "1 cup zqx"),
  ...recipe("Soup", { servings: 2 }, "2 [[red-skinned zqy]]", "1 [[large onion]]"),
};

test("pantry says what it would do, does it, and one undo takes it back with its folder", async () => {
  const vault = tempVault(FILES);
  const before = vault.snapshot();
  const wanted = {
    status: 0,
    json: {
      created: [
        { path: `${INGREDIENTS}/Onion.md`, food: "onion", used_by: [pathOf("Dal"), pathOf("Soup")] },
        { path: `${INGREDIENTS}/Lentils.md`, food: "lentil", used_by: [pathOf("Dal")] },
      ],
      relinked: [pathOf("Soup")],
      left: [{ name: "red-skinned zqy" }, { name: "zqx", used_by: [pathOf("Dal")] }],
    },
  };
  expect(await vault.json(["pantry", "--dry-run"])).toMatchObject(wanted);
  expect(vault.snapshot()).toEqual(before);
  expect(await vault.json(["pantry"])).toMatchObject(wanted);
  expect((await vault.run(["undo"])).stdout).toContain("1 note restored, 2 removed, 0 left alone.");
  expect([vault.snapshot(), fs.existsSync(vault.path(INGREDIENTS))]).toEqual([before, false]);
});

test("list takes a diet and a number of missing items, and refuses a diet that it lacks", async () => {
  const vault = tempVault({
    ...recipe("Dal", {}, "200 g lentils", "1 l water"),
    ...recipe("Hash", {}, "2 eggs", "50 g bacon"),
  });
  for (const flags of [
    ["--diet", "Vegan"],
    ["--missing", "1"],
  ])
    expect((await vault.json(["list", ...flags])).json.recipes).toMatchObject([{ title: "Dal" }]);
  expect(await vault.run(["list", "--diet", "keto"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("nut-free"),
  });
});

test("shop follows the settings' aisles, and can name each item's recipes", async () => {
  const vault = tempVault({
    ...recipe("Dal", {}, "1 tsp cumin", "1 onion"),
    ".obsidian/plugins/larder/data.json": '{"version": 1, "aisleOrder": ["Spices"]}',
  });
  expect((await vault.run(["shop", "Dal", "--recipes"])).stdout).toBe(
    "Spices\n- cumin: 1 tsp · Dal\nFruit and vegetables\n- onion: 1 · Dal\n",
  );
});
