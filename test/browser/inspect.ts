// Looks a surface over in both themes. With SCREENSHOTS=folder it also leaves a picture of each there.
import type axe from "axe-core";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Page } from "playwright-core";
import type { Visit } from "./visit";

declare const window: Window & { axe: typeof axe };

const AXE = readFileSync(require.resolve("axe-core/axe.min.js"), "utf8");
const { SCREENSHOTS, INIT_CWD = "." } = process.env;

/** The serious and critical violations on the page, one line for each element. */
export async function violations(page: Page, options: axe.RunOptions = {}): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  return page.evaluate(async (given) => {
    const found = await window.axe.run({ ...given, resultTypes: ["violations"] });
    return found.violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
  }, options);
}

/** The panes and dialogs whose content is wider than they are. */
export function overflowing(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    document.body
      .findAll("*")
      .filter((el) => el.scrollWidth > el.clientWidth + 1 && !el.matches("input, textarea"))
      .filter((el) => ["auto", "scroll"].includes(getComputedStyle(el).overflowX))
      .map((el) => `overflow: .${el.className} holds ${el.scrollWidth} px in ${el.clientWidth}`),
  );
}

/** What is wrong with the screen as it stands; empty when nothing is. */
export async function inspect({ page }: Visit, name: string, { picture = true } = {}): Promise<string[]> {
  const { phone, dark } = await page.evaluate(() => ({
    phone: document.body.hasClass("is-phone"),
    dark: document.body.hasClass("theme-dark"),
  }));
  const faults = (await overflowing(page)).map((fault) => `${name}: ${fault}`);
  // Ends on the theme that it found.
  for (const theme of dark ? (["light", "dark"] as const) : (["dark", "light"] as const)) {
    await page.emulateMedia({ colorScheme: theme });
    await page.locator(`body.theme-${theme}`).waitFor();
    const title = `${name}-${phone ? "phone" : "desktop"}-${theme}`;
    if (SCREENSHOTS && picture)
      await page.screenshot({ path: join(resolve(INIT_CWD, SCREENSHOTS), `${title}.png`) });
    // A theme changes only colours, so the other rules need to run just once.
    const options = (theme === "dark") === dark ? {} : { runOnly: ["color-contrast", "link-in-text-block"] };
    faults.push(...(await violations(page, options)).map((fault) => `${title}: ${fault}`));
  }
  return faults;
}
