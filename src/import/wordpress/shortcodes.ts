const SHORTCODE = /\[(\/?)(wprm-[\w-]+|tasty-[\w-]+|timer|adjustable|caption|embed)(\s[^[\]]{0,2000})?\]/g;

function attribute(attributes: string, name: string): string {
  const match = new RegExp(`\\s${name}=(?:("|'|&quot;)(.*?)\\1|(\\S+))`).exec(attributes);
  return match?.[2] ?? match?.[3] ?? "";
}

/**
 * HTML with the recipe plugins' shortcodes as a reader saw them. Other brackets are text.
 * `ingredients` has each ingredient by its uid, since the copy in a shortcode is not updated when its amount is.
 */
export function withoutShortcodes(value: unknown, ingredients?: ReadonlyMap<string, string>): string {
  if (typeof value !== "string") return typeof value === "number" ? String(value) : "";
  return value.replace(SHORTCODE, (_, closing: string, name: string, attributes: string | undefined) => {
    const read = (key: string): string => attribute(attributes ?? "", key);
    if (closing) return "";
    if (name === "wprm-ingredient") return ingredients?.get(read("uid")) ?? read("text");
    if (name !== "wprm-temperature") return "";
    const help = read("help");
    return `${read("value")} °${read("unit").replace("°", "")}${help && ` (${help})`}`;
  });
}
