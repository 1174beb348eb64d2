import { oneLine } from "../base/text";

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

const LIVE =
  /[\\`*[\]]|<(?![\s\d=])|\$(?=[^$]{0,2000}\$|=)|#(?=\d{0,20}[^\s\d.,;:!?()])|:(?=:|\/\/)|=(?==)|~(?=~)|\b_|_\b|&(?=[#\w]+;)|\^(?=[\w-]+$)|^[-+>#|=~]/gu;

/** The same for a paragraph or a list item, with no more backslashes than it takes. */
export function escapeProse(text: string): string {
  return oneLine(text)
    .replace(LIVE, "\\$&")
    .replace(/%{2,}/g, (marks) => marks.replaceAll("%", "\\%"))
    .replace(/\](?=\()|<(?=!--)/g, "$&\\")
    .replace(/\bwww(?=\.)/gi, "$&\\")
    .replace(/^(\d+)([.)] )/, "$1\\$2");
}
