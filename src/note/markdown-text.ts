import { oneLine } from "../language/text";

/** Text that stays text in a heading, a list or a table cell: no link, tag, comment, formula, code or HTML. */
export function escapeMarkdown(text: string): string {
  return oneLine(text).replace(/[\\|<>[\]*_`$#~%^]|=(?==)|&(?=[#\w]+;)|:(?=:)/g, "\\$&");
}

/** An address that cannot end its Markdown link early. */
export function escapeAddress(address: string): string {
  return address.replace(/[\s()<>|[\]`\\"]|%(?![\da-f]{2})/gi, (mark) =>
    /[()]/.test(mark) ? `%${mark.charCodeAt(0).toString(16)}` : encodeURIComponent(mark),
  );
}
