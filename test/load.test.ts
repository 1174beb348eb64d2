import { buildSync } from "esbuild";

test("loading evaluates no library and no table, and running leaves importing, publishing and the food table for later", () => {
  const { inputs } = buildSync({
    entryPoints: ["src/main.ts"],
    absWorkingDir: `${__dirname}/..`,
    bundle: true,
    packages: "external",
    metafile: true,
    write: false,
  }).metafile;
  const evaluatedFrom = (entry: string) => {
    const files = new Set([entry]);
    for (const file of files)
      for (const { path, kind } of inputs[file]?.imports ?? [])
        if (kind === "import-statement") files.add(path);
    return files;
  };
  const loaded = evaluatedFrom("src/plugin/running.ts");
  expect(
    [...evaluatedFrom("src/main.ts")].filter((path) =>
      /^yaml|^zod|^src\/(?:note|rules|kitchen)\/|vocabulary/.test(path),
    ),
  ).toEqual([]);

  const heavy = [
    "htmlparser2",
    "src/import/apps/zip.ts",
    "image-size",
    "src/food/table/sr28.json",
    "src/export/site/scripts.json",
    "src/actions/import/importer.ts",
  ];
  const all = Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path));
  expect(all).toEqual(expect.arrayContaining(heavy));
  expect(loaded).toContain("yaml");
  expect(heavy.filter((path) => loaded.has(path))).toEqual([]);
});
