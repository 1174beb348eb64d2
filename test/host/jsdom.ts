// What browsers have and jsdom lacks. There is no layout, so every box is empty.
import { TextDecoder, TextEncoder } from "node:util";

Object.assign(window, { TextDecoder, TextEncoder });
Object.assign(Range.prototype, {
  getClientRects: () => [],
  getBoundingClientRect: () => document.body.getBoundingClientRect(),
});
Object.assign(Element.prototype, { scrollIntoView() {} });

// Under jsdom Jest picks yaml's browser build, an ES module that it cannot load.
jest.mock("yaml", () => jest.requireActual("../../node_modules/yaml/dist/index.js"));
