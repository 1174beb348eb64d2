import type { Draft } from "../draft";
import { webAddress } from "../net/address";

/** What a site knows of any post, from an export or from its API. */
export interface Post {
  readonly id: string;
  readonly link?: string;
  readonly published?: string;
  readonly author?: string;
  readonly image?: string;
  /** Names, by their taxonomy. */
  readonly terms: readonly { readonly taxonomy: string; readonly name: string }[];
}

function termsOf(post: Post | undefined, taxonomy: string): string[] {
  return post?.terms.filter((term) => term.taxonomy === taxonomy).map(({ name }) => name) ?? [];
}

/** A recipe, with what its own post and the blog post around it add. Readers know it by the blog post. */
export function onSite(draft: Draft, own: Post, parent?: Post): Draft {
  const url = parent?.link ?? own.link;
  const host = webAddress(own.link ?? url ?? "")?.host.replace(/^www\./, "");
  const terms = (taxonomy: string, known: readonly string[] = []): string[] => [
    ...new Set([...known, ...termsOf(own, taxonomy), ...termsOf(parent, taxonomy)]),
  ];
  return {
    ...draft,
    url,
    oldUrl: url,
    oldId: host && own.id ? `${host}/${own.id}` : undefined,
    published: parent?.published ?? own.published ?? draft.published,
    author: draft.author ?? own.author ?? parent?.author,
    image: draft.image ?? own.image ?? parent?.image,
    categories: terms("category", draft.categories).filter((name) => !/^uncategori[sz]ed$/i.test(name)),
    keywords: terms("post_tag", draft.keywords),
  };
}
