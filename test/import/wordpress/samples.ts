/** A value as PHP serialises it. */
export function php(value: unknown): string {
  if (typeof value === "string") return `s:${Buffer.byteLength(value)}:"${value}";`;
  if (typeof value === "number") return `${Number.isInteger(value) ? "i" : "d"}:${value};`;
  if (typeof value === "boolean") return `b:${Number(value)};`;
  if (value === null) return "N;";
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value as object);
  return `a:${entries.length}:{${entries.map(([key, item]) => php(key) + php(item)).join("")}}`;
}

export function item(id: number, type: string, title: string, meta = {}, more = "", status = "publish") {
  const pairs = Object.entries(meta).map(
    ([key, value]) =>
      `<wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value><![CDATA[${typeof value === "string" ? value : php(value)}]]></wp:meta_value></wp:postmeta>`,
  );
  return `<item><title>${title}</title><link>https://www.blog.example/${type}-${id}/</link><wp:post_id>${id}</wp:post_id>
    <wp:status>${status}</wp:status><wp:post_type>${type}</wp:post_type>${more}${pairs.join("\n")}</item>`;
}

export function wxr(...items: string[]) {
  return `<?xml version="1.0"?>\n<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>${items.join("\n")}</channel></rss>`;
}

export function ingredients(...rows: object[]) {
  return [{ name: "", ingredients: rows }];
}
