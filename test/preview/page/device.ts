import type { App } from "../../host/app";
import { Platform } from "../../host/base/platform";

export function setTheme(dark: boolean): void {
  document.body.toggleClass("theme-dark", dark);
  document.body.toggleClass("theme-light", !dark);
}

function follow(query: string, apply: (matches: boolean) => void): void {
  const media = window.matchMedia(query);
  media.addEventListener("change", () => apply(media.matches));
  apply(media.matches);
}

/** The theme follows the system's. A narrow window is a phone, where the sidebars are drawers. */
export function followDevice({ workspace }: App): void {
  const closeDrawers = () => {
    if (Platform.isPhone) for (const split of [workspace.leftSplit, workspace.rightSplit]) split.collapse();
  };
  follow("(prefers-color-scheme: dark)", setTheme);
  follow("(max-width: 600px)", (phone) => {
    document.body.toggleClass(["is-mobile", "is-phone"], phone);
    Object.assign(Platform, { isMobile: phone, isPhone: phone, isDesktop: !phone });
    closeDrawers();
  });
  workspace.containerEl.createDiv("workspace-drawer-backdrop").onclick = closeDrawers;
  workspace.on("file-open", closeDrawers);
}
