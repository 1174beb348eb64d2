// Preloaded into each run of the command, which would otherwise spend half of its time compiling itself.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const Module = require("node:module");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const command = process.argv[1];
const load = Module._extensions[".js"];

Module._extensions[".js"] = (module, filename) => {
  if (filename !== command) return load(module, filename);
  // One for each subcommand, since it holds what its first run compiled.
  const name = createHash("sha1")
    .update(process.argv[2] ?? "")
    .digest("hex");
  const cache = join(process.env.LARDER_CODE_CACHE, name);
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const source = fs.readFileSync(filename, "utf8").replace(/^#!/, "//");
  const script = new Script(Module.wrap(source), { filename, cachedData });
  if (!cachedData)
    process.on("exit", () => {
      fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
      fs.renameSync(`${cache}.${process.pid}`, cache);
    });
  const { exports } = module;
  script.runInThisContext()(exports, Module.createRequire(filename), module, filename, dirname(filename));
};
