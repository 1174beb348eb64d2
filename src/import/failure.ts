import { reasonOf } from "../base/result";

/** Scripts rely on these, so none is ever renamed. */
export type FailureCode =
  | "bad_url"
  | "not_found"
  | "blocked"
  | "timed_out"
  | "rate_limited"
  | "network"
  | "private_address"
  | "too_large"
  | "unreadable"
  | "no_recipe"
  | "needs_model"
  | "model_refused"
  | "model_cut_off"
  | "model_failed"
  | "missing_program"
  | "not_written"
  | "cancelled";

export class Failure extends Error {
  constructor(
    readonly code: FailureCode,
    message: string,
    /** Which item of a source it is, where the source has many. */
    readonly item?: string,
  ) {
    super(message);
  }
}

/** Any error as a failure. One that was not foreseen means that the input was not what it seemed. */
export function failureOf(error: unknown, item?: string): Failure {
  if (error instanceof Failure) return new Failure(error.code, error.message, error.item ?? item);
  return new Failure("unreadable", `It cannot be read: ${reasonOf(error)}`, item);
}

export function cancellation(): Failure {
  return new Failure("cancelled", "The import was cancelled.");
}
