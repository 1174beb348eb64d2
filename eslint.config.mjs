import obsidianmd from "eslint-plugin-obsidianmd";
import { defineConfig } from "eslint/config";
import globals from "globals";
import { builtinModules } from "node:module";
import tseslint from "typescript-eslint";

// A folder imports only from the rows below its own.
const layers = [
  ["plugin", "cli"],
  ["actions"],
  ["library"],
  ["rules", "import", "export"],
  ["kitchen"],
  ["cookbook"],
  ["note"],
  ["food"],
  ["recipe"],
  ["measure"],
  ["language"],
  ["markdown"],
  ["base"],
];

const boundaries = layers.flatMap((layer, depth) =>
  layer.map((folder) => {
    const above = layers
      .slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const patterns = [
      { regex: `^(\\.\\./)+(${above.join("|")})/`, message: "Imports point down the layers." },
    ];
    if (folder !== "plugin") {
      patterns.push({ regex: "^(obsidian$|@codemirror/)", message: "Only the plugin knows Obsidian." });
    }
    if (folder !== "cli") {
      patterns.push({
        regex: `^(node:|(${builtinModules.join("|")})$)`,
        message: "Only the command line knows Node.",
      });
    }
    return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

const withoutPluginRules = Object.fromEntries(
  Object.keys(obsidianmd.rules).map((rule) => [`obsidianmd/${rule}`, "off"]),
);

export default defineConfig(
  { ignores: ["main.js", "dist", "demo-vault", "coverage"] },
  obsidianmd.configs.recommended,
  {
    files: ["**/*.ts"],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  boundaries,
  {
    // These run on Node, or stand in for Obsidian itself.
    files: ["src/cli/**", "test/**", "bench/**", "scripts/**", ".ci/**", "*.mjs"],
    languageOptions: { globals: { ...globals.node, ...globals.jest } },
    rules: {
      "obsidianmd/no-nodejs-modules": "off",
      "obsidianmd/hardcoded-config-path": "off",
      "obsidianmd/prefer-window-timers": "off",
      "no-restricted-globals": "off",
    },
  },
  {
    // These run in a reader's browser, without Obsidian.
    files: ["src/export/site/client/**"],
    rules: { ...withoutPluginRules, "no-restricted-globals": "off" },
  },
  {
    // The host is Obsidian's side of the API, so the rules for plugins do not fit it.
    files: ["test/host/**", "bench/page/**"],
    rules: {
      ...withoutPluginRules,
      "@typescript-eslint/no-deprecated": "off",
      "@typescript-eslint/no-implied-eval": "off",
      "@typescript-eslint/no-misused-promises": ["error", { checksVoidReturn: { inheritedMethods: false } }],
    },
  },
  {
    // Tests carry no annotations.
    files: ["test/**"],
    rules: {
      "@typescript-eslint/no-unsafe-argument": "off",
      "@typescript-eslint/no-unsafe-assignment": "off",
      "@typescript-eslint/no-unsafe-call": "off",
      "@typescript-eslint/no-unsafe-member-access": "off",
      "@typescript-eslint/no-unsafe-return": "off",
    },
  },
);
