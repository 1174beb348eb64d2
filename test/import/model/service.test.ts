import { nodeNetwork } from "../../../src/cli/node-network";
import { Failure } from "../../../src/import/failure";
import { Model } from "../../../src/import/model/model";
import { type Answer, completion, PROSE, SCONES, serve } from "./server";

const GOOD = completion(SCONES);
const error = (status: number, message: string, rest = {}) => ({
  status,
  body: { error: { message, ...rest } },
});
const CONFIG = { protocol: "openai", name: "m", key: null, estimate: false } as const;

/** A model that gives some answers in turn, and then the last for ever. Its waits are noted and not waited. */
async function service(answers: Answer[], config = {}) {
  const server = await serve((_, count) => answers[count - 1] ?? answers.at(-1)!);
  const waits: number[] = [];
  const network = { ...nodeNetwork, wait: async (ms: number) => void waits.push(ms) };
  const model = new Model(network, { ...CONFIG, url: server.url, ...config });
  const all = () => server.seen.map((_, at) => server.sent(at));
  return { ...server, model, waits, all, read: () => model.fromText(PROSE) };
}

/** Both protocols refuse a schema with an open object or an optional key. */
function expectStrict(schema) {
  if (schema.type === "array") return expectStrict(schema.items);
  if (schema.type !== "object") return;
  expect(schema).toMatchObject({ additionalProperties: false, required: Object.keys(schema.properties) });
  Object.values(schema.properties).forEach(expectStrict);
}

describe("the schema", () => {
  const message = { body: { content: [{ type: "text", text: JSON.stringify(SCONES) }] } };

  test.each([false, true])(
    "goes to OpenAI, with room for estimates only on request (%s)",
    async (estimate) => {
      const { read, sent } = await service([GOOD], { estimate });
      await read();
      const { type, json_schema } = sent().response_format;
      expect([type, json_schema.strict]).toEqual(["json_schema", true]);
      expectStrict(json_schema.schema);
      expect("estimated" in json_schema.schema.properties.ingredients.items.properties).toBe(estimate);
    },
  );

  test("goes to Anthropic, and is all that is dropped where it is refused", async () => {
    const refusal = error(400, "output_config: Extra inputs are not permitted");
    const { read, sent } = await service([refusal, message], { protocol: "anthropic" });
    await read();
    const { output_config, ...rest } = sent();
    expect(output_config.format.type).toBe("json_schema");
    expectStrict(output_config.format.schema);
    expect(sent(1)).toEqual(rest);
  });

  test("of a translation has the keys that were sent, and other keys in the reply do no harm", async () => {
    const { model, sent } = await service([
      completion({ title_1: "Cake", ingredient_2: "2 eggs", sure: true }),
    ]);
    const draft = { title: "Kuchen", ingredients: [{ text: "2 Eier", group: null }], steps: [] };
    expect(await model.translate(draft, "English")).toMatchObject({ title: "Cake", differences: [] });
    expect(sent().response_format.json_schema.schema.required).toEqual(["title_1", "ingredient_2"]);
  });
});

describe("a refused parameter", () => {
  const parameters = (body) => `${body.temperature} ${body.response_format?.type}`;
  const NO_FORMAT = error(400, "This response_format type is unavailable now");

  test("goes alone, and stays away", async () => {
    const { read, all } = await service([error(400, "Unsupported value", { param: "temperature" }), GOOD]);
    await read();
    await read();
    expect(all().map(parameters)).toEqual([
      "0 json_schema",
      "undefined json_schema",
      "undefined json_schema",
    ]);
  });

  test("steps down from a schema to JSON, and then to nothing", async () => {
    const { read, all } = await service([NO_FORMAT]);
    await expect(read()).rejects.toMatchObject({ code: "model_failed" });
    expect(all().map(parameters)).toEqual(["0 json_schema", "0 json_object", "0 undefined"]);
  });

  test("is not what Groq's failed reply happens to speak of, and one such reply is not held against it", async () => {
    const rest = { code: "json_validate_failed", failed_generation: "Bring to room temperature" };
    const { read, all } = await service([error(400, "Failed to generate JSON.", rest), GOOD]);
    await read();
    await read();
    expect(all().map(parameters)).toEqual(["0 json_schema", "0 json_object", "0 json_schema"]);
  });
});

describe("retries", () => {
  test.each([408, 409, 429, 500, 503, 529])("%i is tried twice more, ever later", async (status) => {
    const { read, seen, waits } = await service([{ status }]);
    await expect(read()).rejects.toBeInstanceOf(Failure);
    expect(seen).toHaveLength(3);
    expect(waits.map((ms) => Math.ceil(ms / 500))).toEqual([1, 2]);
  });

  test("wait as long as the server asks", async () => {
    const { read, waits } = await service([
      { status: 429, headers: { "retry-after": "7" } },
      { status: 400, headers: { "retry-after-ms": "250", "retry-after": "1", "x-should-retry": "true" } },
      GOOD,
    ]);
    expect([(await read()).title, waits]).toEqual(["Drop scones", [7000, 250]]);
  });

  test.each([
    [error(429, "Check your plan.", { code: "insufficient_quota" }), /no credit/],
    [{ status: 500, headers: { "x-should-retry": "false" } }, /500/],
    [error(400, "No pictures, please."), /No pictures/],
  ])("are not made for %j", async (answer, said) => {
    const { read, seen } = await service([answer]);
    await expect(read()).rejects.toThrow(said);
    expect(seen).toHaveLength(1);
  });

  test.each([
    ["network", 3],
    ["timed_out", 1],
  ] as const)("after a %s failure, %i requests are made", async (code, count) => {
    const network = { send: jest.fn().mockRejectedValue(new Failure(code, "No.")), wait: jest.fn() };
    await expect(new Model(network, { ...CONFIG, url: "http://127.0.0.1" }).fromText(PROSE)).rejects.toThrow(
      "did not answer",
    );
    expect(network.send).toHaveBeenCalledTimes(count);
  });
});

test.each([
  [2050, true],
  [2051, true],
  [6146, true],
  [2053, false],
])("Ollama's count of %i tokens means a cut: %s", async (prompt_tokens, isCut) => {
  const { read } = await service([completion(SCONES, "stop", { usage: { prompt_tokens } })]);
  expect(
    await read().then(
      () => false,
      ({ code }) => code === "model_cut_off",
    ),
  ).toBe(isCut);
});

describe("extras in a reply", () => {
  const read = async (reply: object) => (await service([completion(reply)])).read();
  const withFirst = (line: object) => ({ ...SCONES, ingredients: [line, ...SCONES.ingredients.slice(1)] });

  test.each([
    ["a wrapper", { recipe: SCONES, confidence: 1 }],
    ["a list of one", [SCONES]],
    ["numbered steps", { ...SCONES, steps: SCONES.steps.map((text, i) => ({ step_number: i + 1, text })) }],
    [
      "a line's own parts",
      withFirst({ text: "200 g flour", amount: 200, unit: "g", name: "Flour", optional: false, note: null }),
    ],
  ])("%s changes nothing", async (_, reply) => {
    expect(await read(reply)).toEqual(await read(SCONES));
  });

  test("a remark that is not kept is named", async () => {
    const { warnings } = await read(withFirst({ text: "200 g flour", note: "sifted" }));
    expect(warnings).toEqual([expect.stringContaining('"note: sifted" for "200 g flour"')]);
  });

  test("figures under keys, and a lone piece of equipment, are read", async () => {
    const draft = await read({
      ...SCONES,
      nutrition: { calories: 200, protein: "6 g" },
      equipment: "Griddle",
    });
    expect(draft).toMatchObject({
      macros: { calories: 200, protein_g: 6 },
      equipment: [{ text: "Griddle" }],
    });
  });

  test.each([withFirst({ name: "flour" }), { ...SCONES, steps: [{ instruction: "Whisk." }] }])(
    "a line that would be lost is a failure (%#)",
    (reply) => expect(read(reply)).rejects.toMatchObject({ code: "model_failed" }),
  );
});

test.each([
  "Too many images provided. This model supports up to 5 images",
  "At most 5 image(s) may be provided in one request.",
])("a limit on pictures is named as the cause: %s", async (message) => {
  const { read, seen } = await service([error(400, message)]);
  await expect(read()).rejects.toMatchObject({
    code: "too_large",
    message: expect.stringContaining("fewer pictures"),
  });
  expect(seen).toHaveLength(1);
});
