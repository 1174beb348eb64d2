// Starts the preview in Chromium. A test fails on any error in the page, and on any request that leaves it.
import type { Browser, BrowserContext } from "playwright-core";
import { launchChromium } from "./chromium";
import { SETTINGS, Visit } from "./visit";

export { eventually } from "./eventually";
export type { Visit };

export const SCREENS = { desktop: { width: 1280, height: 800 }, phone: { width: 375, height: 740 } };
export type Screen = keyof typeof SCREENS;
export type Theme = "light" | "dark";

interface Options {
  /** The vault, instead of the example. A path ending in `/` is a folder. */
  files?: Record<string, string>;
  /** The plugin's `data.json`. */
  settings?: object;
  theme?: Theme;
  screen?: Screen;
  /** A preview that the test has started itself. */
  url?: string;
}

const PATIENCE = 15_000;
const contexts: BrowserContext[] = [];
const errors: string[] = [];
let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterEach(async () => {
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(errors.splice(0)).toEqual([]);
});

afterAll(() => browser?.close());

const inBase64 = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, Buffer.from(text).toString("base64")]),
  );

export async function visit({
  files,
  settings,
  theme = "light",
  screen = "desktop",
  url = process.env.PREVIEW_URL ?? "",
}: Options = {}): Promise<Visit> {
  const context = await browser.newContext({
    viewport: SCREENS[screen],
    colorScheme: theme,
    locale: "en-GB",
  });
  contexts.push(context);
  context.setDefaultTimeout(PATIENCE);
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("request", (request) => request.url().startsWith(url) || errors.push(`Fetched ${request.url()}`));
  await page.route(`${url}vault.json`, async (route) => {
    const vault = files ? inBase64(files) : await (await route.fetch()).json();
    await route.fulfill({
      json: { ...vault, ...(settings && inBase64({ [SETTINGS]: JSON.stringify(settings) })) },
    });
  });
  await page.goto(url);
  await page.waitForFunction(() => "host" in window);
  return new Visit(page);
}
