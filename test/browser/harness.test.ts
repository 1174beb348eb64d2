import { visit } from "./harness";
import { inspect } from "./inspect";

test("an inspection finds a nameless button, a fault of one theme, and sideways overflow", async () => {
  const app = await visit({ files: {} });
  await app.main.evaluate((leaf) => {
    const pane = leaf.createDiv({ prepend: true, attr: { style: "overflow: auto" } });
    pane.createEl("button");
    pane.createDiv({ text: "Unreadable in the dark", attr: { style: "color: #222; width: 5000px" } });
  });
  expect(
    (await inspect(app, "faulty", { picture: false })).map((fault) => fault.split(": ", 2).join(" ")),
  ).toEqual(["faulty overflow", "faulty-desktop-dark color-contrast", "faulty-desktop-light button-name"]);
});
