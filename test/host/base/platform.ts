import type * as Obsidian from "obsidian";

/** The manifest's `minAppVersion`: unless told otherwise, the host stands for the oldest app that the plugin supports. */
const OLDEST = "1.7.2";

export let apiVersion = OLDEST;

export function setApiVersion(version = OLDEST): void {
  apiVersion = version;
}

export const requireApiVersion: typeof Obsidian.requireApiVersion = (version) =>
  apiVersion.localeCompare(version, "en", { numeric: true }) >= 0;

export const Platform: typeof Obsidian.Platform = {
  isDesktop: true,
  isMobile: false,
  isDesktopApp: true,
  isMobileApp: false,
  isIosApp: false,
  isAndroidApp: false,
  isPhone: false,
  isTablet: false,
  isMacOS: false,
  isWin: false,
  isLinux: true,
  isSafari: false,
  resourcePathPrefix: "app://local/",
};
