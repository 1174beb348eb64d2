import { describeUnread } from "../../note/unread";
import type { Rule } from "../rule";

export const unreadText: Rule = {
  id: "unread-text",
  name: "Text that was not read",
  description:
    "A list looks like ingredients or steps and was not read, or the note holds a second recipe. Say once what its heading stands for, in the plugin or in the setting `headingChoices`, and that holds in every note.",
  severity: "warning",
  examples: [
    {
      before: "",
      body: "## Ingredients\n\n- 2 [[Leek]]\n\n## Steps\n\n1. Simmer.\n\n## Grandma adds\n\n- 50 g butter\n- 2 tbsp cream",
    },
  ],
  check: ({ note }) =>
    note.body.unread.map((unread) => {
      const { heading, looksLike, from, to } = unread;
      const advice =
        looksLike === "recipe"
          ? "Give it a note of its own, or have it read as a part of this one."
          : heading
            ? "Have it read, or ignored."
            : "Move it below the heading that it belongs to, or give it one.";
      return {
        path: [],
        ranges: [{ from, to }],
        message: `${describeUnread(unread)} ${advice}`,
        heading: heading || undefined,
      };
    }),
};
