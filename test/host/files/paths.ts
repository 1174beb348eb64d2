import type * as Obsidian from "obsidian";

export const normalizePath: typeof Obsidian.normalizePath = (path) =>
  path
    .split(/[\\/]/)
    .filter(Boolean)
    .join("/")
    .replace(/[\u00a0\u202f]/g, " ")
    .normalize("NFC") || "/";

export const getLinkpath: typeof Obsidian.getLinkpath = (linktext) => linktext.split("#")[0] ?? "";

export const parseLinktext: typeof Obsidian.parseLinktext = (linktext) => {
  const path = getLinkpath(linktext);
  return { path, subpath: linktext.slice(path.length) };
};

export const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

export const parentOf = (path: string) => (path.includes("/") ? path.slice(0, path.lastIndexOf("/")) : "/");

/** The vault does not list dot files; only the adapter reaches them. */
export const isHidden = (path: string) => /(^|\/)\./.test(path);
