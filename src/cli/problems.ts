import type { Severity } from "../recipe/options";
import type { Problem, Report } from "../rules/rule";
import { paint, safe } from "./terminal";

export function messages({ problems }: Report, severity: Severity): string[] {
  return problems.filter((problem) => problem.severity === severity).map(({ message }) => message);
}

export function problemJson({ rule, severity, field, line, message, fixable }: Problem): object {
  return { rule, severity, field, line, message, fixable };
}

/** In the form that editors and CI logs turn into links. */
export function problemLines({ path, problems }: Report): string[] {
  return problems.map(({ line, severity, message, rule, fixable }) =>
    [
      `${paint("bold", `${path}:${line}`)}:`,
      `${paint(severity === "error" ? "red" : "yellow", severity)}:`,
      safe(message),
      paint("dim", `(${rule}${fixable ? ", fixable" : ""})`),
    ].join(" "),
  );
}
