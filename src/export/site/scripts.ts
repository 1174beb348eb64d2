// What runs in a reader's browser. Pages read fully without it, and it shows the controls that need it.

/** Looks the lines up in the page's variants (see variants.ts). The JSON-LD has them exactly as written. */
export const RECIPE_SCRIPT = `{
const $ = (query) => document.querySelector(query);
$("#print").hidden = false;
$("#print").onclick = () => print();
const form = $("#scaler"), batch = $("#batch"), makes = $("#makes")?.textContent;
if (form) {
  const { middles, lines, own, times } = JSON.parse($("#variants").textContent);
  const written = JSON.parse($('[type="application/ld+json"]').textContent).recipeIngredient;
  form.hidden = false;
  form.onchange = () => {
    const size = batch ? batch.selectedIndex : own, units = form.elements.units?.value ?? 0;
    document.querySelectorAll(".ticks span").forEach((span, i) => {
      const line = written[i], cut = lines[i][units] || lines[i][0], all = middles[cut[2]];
      span.textContent = cut ? line.slice(0, cut[0]) + all.split(all[0])[size + 1] + line.slice(line.length - cut[1]) : line;
    });
    for (const flag of document.querySelectorAll(".ticks mark")) flag.hidden = size === own;
    if (!batch) return;
    if ($("#serves")) $("#serves").textContent = batch.value;
    if (makes) $("#makes").textContent = (size === own ? "" : times[size]) + makes;
    $("#scaled").textContent = size === own ? "" : "Scaled from " + batch[own].text + " to " + batch.value + ". The method stays as written.";
  };
  for (const button of form.querySelectorAll("button")) button.onclick = () => {
    batch.selectedIndex = Math.max(0, Math.min(batch.length - 1, batch.selectedIndex + Number(button.value)));
    form.onchange();
  };
}
}
`;

/** Fetches the index (see cards.ts) at the first search, and draws a page of results at a time. */
export const SEARCH_SCRIPT = String.raw`{
const $ = (query, within = document) => within.querySelector(query);
const form = $("#finder"), list = $("#found ul"), more = $("#found button"), count = $("#count");
const fold = (text) => text.normalize("NFKD").toLowerCase().replace(/[\u0300-\u036f]/g, "").replace(/\u03c2/g, "\u03c3");
let index, found = [], turn = 0;
const load = () => index ??= fetch("search.json").then((reply) => reply.json())
  .then((rows) => rows.map(([words, kind, tags, minutes, ...card]) => ({ words: fold(words), title: fold(card[1]), kind, tags, minutes, card })))
  .catch(() => index = null);
const draw = () => {
  for (const { card: [href, title, facts, description, hue, picture] } of found.slice(list.children.length, list.children.length + Number(form.dataset.size))) {
    const card = $("template").content.firstChild.cloneNode(true), image = $("img", card);
    card.style.setProperty("--hue", hue);
    $(".cloth", card).dataset.initial = title.match(/[\p{L}\p{N}]/u) ?? "";
    $(".kicker", card).textContent = facts;
    $("h2 + p", card).textContent = description;
    Object.assign($("a", card), { href, textContent: title });
    if (picture) [image.src, image.width, image.height] = picture;
    else image.remove();
    list.append(card);
  }
  more.hidden = list.children.length >= found.length;
};
const chosen = () => new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim()));
const search = async () => {
  const { s = "", kind, tag, time } = Object.fromEntries(chosen()), mine = ++turn;
  const asked = s || kind || tag || time;
  if (asked && !count.textContent) count.textContent = "Searching…";
  const rows = asked && await load();
  if (mine !== turn) return;
  const words = (fold(s).match(/[\p{L}\p{N}\p{M}]+/gu) ?? []).map((word) => word.replace(/(...)(?:ies|es|s)$/, "$1"));
  const named = (row) => words.every((word) => row.title.includes(word));
  found = (rows || []).filter((row) => (!kind || row.kind === kind) && (!tag || row.tags.includes(tag))
    && (!time || row.minutes > 0 && row.minutes <= time) && words.every((word) => row.words.includes(word)))
    .sort((a, b) => named(b) - named(a));
  $("#listed").hidden = Boolean(rows);
  $("#found").hidden = !rows;
  count.textContent = !asked ? "" : !rows ? "The search could not be loaded. Check your connection."
    : found.length ? found.length + (found.length > 1 ? " recipes" : " recipe") : "No recipe matches. Try fewer words or filters.";
  list.replaceChildren();
  draw();
};
form.hidden = false;
form.oninput = () => {
  search();
  history.replaceState(null, "", location.pathname + ("?" + chosen()).replace(/\?$/, ""));
};
form.onsubmit = (event) => {
  event.preventDefault();
  form.s.blur();
};
form.s.onfocus = load;
more.onclick = () => {
  const shown = list.children.length;
  draw();
  $("a", list.children[shown]).focus();
};
const given = new URLSearchParams(location.search);
for (const field of form.elements) {
  field.value = given.get(field.name) ?? "";
  if (field.selectedIndex < 0) field.value = "";
}
search();
}
`;

/** Follows a list of `[query, link]`: goes to the first link whose query the address has. */
export const FOLLOW_SCRIPT = `.some(([query, link]) => query.every(([key, value]) => new URLSearchParams(location.search).get(key) === value) && !location.replace(link));`;

/** The list of old addresses can be long, so the home page fetches it only for an address with a query. */
export const MOVED_SCRIPT = `if (location.search) document.head.append(Object.assign(document.createElement("script"), { src: "moved.js" }));`;
