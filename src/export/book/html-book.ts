import { counted } from "../../base/text";
import type { Cookbook } from "../cookbook";
import { publishedFacts } from "../facts";
import { type Content, Html, markup } from "../html";
import { BOOK_STYLES } from "./book-styles";
import { fitOf } from "./fit";
import { type BookRecipe, groupAt, lineText, notesOf, type Outline, outlineOf } from "./outline";

type Pictures = ReadonlyMap<string, Uint8Array>;

/** More than one column of contents holds on a page. */
const MANY = 24;

function base64(bytes: Uint8Array): Html {
  let text = "";
  // A multiple of three, so that the pieces need no padding.
  for (let at = 0; at < bytes.length; at += 8190)
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + 8190)));
  return new Html(text);
}

function commas(items: readonly Html[]): Content {
  return items.map((item, i) => [i > 0 && ", ", item]);
}

function grouped<Line extends { group: string | null }>(
  lines: readonly Line[],
  tag: "ul" | "ol",
  item: (line: Line, i: number) => Content,
): Html {
  const rows = lines.map((line, i) => {
    const group = groupAt(lines, i);
    const starts = i === 0 || group !== null;
    return [
      starts && [i > 0 && markup`</${tag}>`, group && markup`<h5 dir="auto">${group}</h5>`, markup`<${tag}>`],
      markup`<li dir="auto">${item(line, i)}</li>`,
    ];
  });
  return markup`${rows}</${tag}>`;
}

function recipePage(
  { number, recipe }: BookRecipe,
  chapter: string,
  outline: Outline,
  pictures: Pictures,
): Html {
  const { title, description, picture, ingredients, steps } = recipe;
  const { size, width } = fitOf(recipe);
  const bytes = picture && pictures.get(picture.file);
  const facts = publishedFacts(recipe).map(
    ([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`,
  );
  const users = (outline.usedIn.get(recipe.slug) ?? []).map(
    (user) => markup`<a href="#r${user.number}">${user.recipe.title} (no. ${user.number})</a>`,
  );
  const notes = [...notesOf(recipe), ...(users.length > 0 ? [["Used in", commas(users)]] : [])].map(
    ([name, text]) => markup`<p><b>${name}:</b> ${text}</p>`,
  );
  const needs = grouped(ingredients, "ul", (line) => {
    const other = outline.numbers.get(line.component ?? "");
    return [lineText(line), other && markup` <a href="#r${other}">(see no. ${other})</a>`];
  });
  const method = grouped(steps, "ol", ({ text }, i) => markup`<b>${i + 1}</b><span>${text}</span>`);
  return markup`<article id="r${number}" style="font-size:${size}pt">
    <header><p class="label">${chapter} · No. ${number}</p><h3 dir="auto">${title}</h3>
    ${description && markup`<p dir="auto">${description}</p>`}
    ${bytes && markup`<img alt="${title}" style="width:${width}mm" src="data:${picture.mime};base64,${base64(bytes)}">`}
    ${facts.length > 0 && markup`<dl>${facts}</dl>`}</header>
    <div class="columns"><div>${ingredients.length > 0 && [markup`<h4>Ingredients</h4>`, needs]}</div>
    <div>${steps.length > 0 && [markup`<h4>Method</h4>`, method]}</div></div>
    ${notes.length > 0 && markup`<footer>${notes}</footer>`}</article>
    `;
}

/** One file. `pictures` holds each picture's bytes by its file name. A browser cannot refer to pages, so recipes have numbers. */
export function htmlBook(cookbook: Cookbook, pictures: Pictures): string {
  const { title, author, recipes } = cookbook;
  const outline = outlineOf(cookbook);
  const hint = markup`<hr><p class="hint">The numbers are those of the recipes.</p>`;
  const contents = outline.chapters.map(
    ({ title: name, entries }) =>
      markup`<h3>${name}</h3><ul>${entries.map(
        ({ number, recipe }) =>
          markup`<li><a href="#r${number}"><span>${recipe.title}</span><i></i><b>${number}</b></a></li>`,
      )}</ul>`,
  );
  const chapters = outline.chapters.map(({ title: name, entries }, i) => [
    markup`<section class="plate"><div class="label">Chapter ${i + 1}</div><h2>${name}</h2><hr><p>${counted(entries.length, "recipe")}</p></section>`,
    entries.map((entry) => recipePage(entry, name, outline, pictures)),
  ]);
  const index = outline.index.map(
    ({ letter, foods }) =>
      markup`<h3>${letter || "…"}</h3><ul>${foods.map(
        ({ name, numbers }) =>
          markup`<li>${name}&ensp;${commas(numbers.map((n) => markup`<a href="#r${n}">${n}</a>`))}</li>`,
      )}</ul>`,
  );
  return markup`<!doctype html>
    <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
    <title>${title}</title><style>${new Html(BOOK_STYLES)}</style></head><body>
    <header class="plate cover"><h1>${title}</h1><hr><p>${author ?? counted(recipes.length, "recipe")}</p></header>
    <nav class="contents"><h2>Contents</h2>${hint}<div class="${recipes.length > MANY && "many"}">${contents}</div></nav>
    ${chapters}
    ${index.length > 0 && markup`<section class="index"><h2>Index of ingredients</h2>${hint}<div>${index}</div></section>`}
    </body></html>
    `.text;
}
