import { CommanderError } from "commander";
import { reasonOf } from "../base/result";
import { createProgram } from "./program";
import { complain } from "./terminal";
import { tuneEngine } from "./tune";

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: Error & { code?: string }) => {
  if (error.code === "EPIPE") return;
  complain(`The output cannot be written: ${error.message}`);
  process.exitCode = 2;
});

tuneEngine();
createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    // Commander has printed its own message.
    if (!(error instanceof CommanderError)) complain(reasonOf(error));
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  });
