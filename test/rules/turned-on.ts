import type { Rule } from "../../src/rules/rule";
import type { Setup } from "../builders";

/** The settings under which a rule speaks: none, unless it is off by default. */
export function turnedOn({ id, severity }: Rule): Setup {
  return severity === "off" ? { severities: { [id]: "warning" } } : {};
}
