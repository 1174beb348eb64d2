import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { launchChromium } from "../test/browser/chromium";
import type { Figure } from "./figures";
import type {} from "./page/main";

function bundle(entry: string): string {
  const loader = { ".woff2": "dataurl" } as const;
  return buildSync({ entryPoints: [entry], bundle: true, write: false, loader }).outputFiles[0]?.text ?? "";
}

/** One round in a browser of its own, so that no code is compiled or warm from the round before. */
export async function measurePlugin(): Promise<Figure[]> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.setContent("<!doctype html><body class='theme-light'>");
    await page.addStyleTag({ content: bundle("test/preview/css/app.css") });
    await page.addStyleTag({ path: "styles.css" });
    await page.addScriptTag({ content: bundle("bench/page/main.ts") });
    const failure = new Promise<never>((_, reject) => page.on("pageerror", reject));
    const figures = page.evaluate((source) => window.measure(source), readFileSync("main.js", "utf8"));
    return await Promise.race([figures, failure]);
  } finally {
    await browser.close();
  }
}
