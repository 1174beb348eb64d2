// Starts the preview in Chromium. A test fails on any error in the page, and on any request that leaves it.
import type { Browser, Page } from "playwright-core";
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
  /** The plugin's `data.json`: a string is taken as its raw text. */
  settings?: object | string;
  theme?: Theme;
  screen?: Screen;
  /** A preview that the test has started itself. */
  url?: string;
}

const PATIENCE = 15_000;
const errors: string[] = [];
let browser: Browser;
// One tab serves a whole file: the preview stores nothing, and loading it again is far quicker than a new tab.
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ locale: "en-GB" });
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on(
    "request",
    (request) => /^http:\/\/127\.0\.0\.1:/.test(request.url()) || errors.push(`Fetched ${request.url()}`),
  );
});

afterEach(() => expect(errors.splice(0)).toEqual([]));

afterAll(() => browser?.close());

const inBase64 = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path, Buffer.from(text).toString("base64")]),
  );

/** Starts the app afresh; an earlier visit ends. */
export async function visit({
  files,
  settings,
  theme = "light",
  screen = "desktop",
  url = process.env.PREVIEW_URL ?? "",
}: Options = {}): Promise<Visit> {
  await page.setViewportSize(SCREENS[screen]);
  await page.emulateMedia({ colorScheme: theme });
  await page.mouse.move(0, 0);
  await page.unrouteAll();
  await page.route(`${url}vault.json`, async (route) => {
    const vault = files ? inBase64(files) : await (await route.fetch()).json();
    await route.fulfill({
      json: {
        ...vault,
        ...(settings &&
          inBase64({ [SETTINGS]: typeof settings === "string" ? settings : JSON.stringify(settings) })),
      },
    });
  });
  await page.goto(url);
  await page.waitForFunction(() => "host" in window);
  return new Visit(page);
}
