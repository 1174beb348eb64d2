import { asNotePath, baseName, cleanPath, folderOf, isNotePath, joinPath } from "../base/paths";
import { once, remembered } from "../base/remember";
import { squash } from "../base/text";
import { entries, WORDS } from "../language/vocabulary";
import type { Options } from "../recipe/options";

export type PantryKind = "ingredient" | "equipment";

/** What a note's place makes it. `elsewhere` is a recipe only with `recipe_kind`. */
type Place = PantryKind | "recipes" | "elsewhere" | "ignored";

const folderNames = once(
  () => new Map(entries((language) => language.folders).map(([name, role]) => [squash(name), role])),
);

/** One spelling for a path, whatever its letter case, the composition of its accents and the spaces at its ends. */
function keyOf(path: string): string {
  const names = cleanPath(path).toLowerCase().split("/");
  return names.map((name) => name.trim()).join("/");
}

function roleOf(name: string): string | undefined {
  const role = folderNames().get(squash(name.replace(/^[\d ._-]+|^z+[ _-]+/i, "")));
  // "Daily templates" holds templates, but "Pizza template" may be a dish.
  const last = squash(name.split(/[ _-]/).at(-1) ?? "");
  return role ?? (WORDS.templateFolders.has(last) ? "templates" : undefined);
}

/** The kind of note that a folder's own name promises. */
export function pantryKindOfName(name: string): PantryKind | null {
  const role = roleOf(name);
  return role === "ingredients" ? "ingredient" : role === "equipment" ? role : null;
}

/** Which folders hold what, given the settings and the folders that exist. */
export class Scope {
  /** As spelled in the vault. Null where the configured folder does not exist. */
  readonly recipeFolder: string | null;
  readonly pantryFolders: Readonly<Record<PantryKind, string | null>>;
  readonly indexPath: string;
  readonly basePath: string;
  private readonly indexKey: string;
  private readonly places = new Map<string, Place>();
  private readonly namedKinds = new Map<string, PantryKind | null>();

  constructor(
    private readonly options: Options,
    public folders: readonly string[],
  ) {
    this.recipeFolder = keyOf(options.recipeFolder) ? this.existing(options.recipeFolder) : "";
    this.pantryFolders = {
      ingredient: this.existing(options.ingredientFolder),
      equipment: this.existing(options.equipmentFolder),
    };
    const chosen = cleanPath(options.indexPath);
    this.indexPath = chosen ? asNotePath(chosen) : joinPath(this.recipeFolder ?? "", "Cookbook.md");
    this.basePath = joinPath(folderOf(this.indexPath), "Recipe Library.base");
    this.indexKey = keyOf(this.indexPath);
  }

  /** A folder as the vault spells it, as far as it exists. Writing to any other spelling could make a look-alike. */
  spelled(folder: string): string {
    if (!folder) return "";
    return this.existing(folder) ?? joinPath(this.spelled(folderOf(folder)), baseName(folder));
  }

  isIndex(path: string): boolean {
    // This is asked for every link, and most paths need no cleaning.
    return (/^[ -[\]-~]*$/.test(path) ? path.toLowerCase() : keyOf(path)) === this.indexKey;
  }

  /** Whether two scopes of the same options put every note in the same place. */
  agreesWith({ recipeFolder, pantryFolders }: Scope): boolean {
    const { ingredient, equipment } = this.pantryFolders;
    return (
      recipeFolder === this.recipeFolder &&
      pantryFolders.ingredient === ingredient &&
      pantryFolders.equipment === equipment
    );
  }

  isTemplate(path: string): boolean {
    const { recipeTemplate } = this.options;
    return recipeTemplate !== "" && keyOf(path) === keyOf(asNotePath(recipeTemplate));
  }

  placeOf(path: string): Place {
    if (!isNotePath(path) || this.isIndex(path) || this.isTemplate(path)) return "ignored";
    const folder = folderOf(path);
    let place = this.places.get(folder);
    if (!place) this.places.set(folder, (place = this.placeOfFolder(folder)));
    return place;
  }

  /** Until the configured folder exists, one that is named for ingredients or equipment stands in for it. */
  readonly pantryKindOf = remembered((path) => this.findPantryKind(path));

  private findPantryKind(path: string): PantryKind | null {
    const place = this.placeOf(path);
    if (place === "ingredient" || place === "equipment") return place;
    if (place === "ignored" || (this.pantryFolders.ingredient && this.pantryFolders.equipment)) return null;
    const folder = folderOf(path);
    if (!this.namedKinds.has(folder)) {
      const kinds = folder.split("/").map(pantryKindOfName);
      this.namedKinds.set(folder, kinds.find((kind) => kind && !this.pantryFolders[kind]) ?? null);
    }
    return this.namedKinds.get(folder) ?? null;
  }

  /** The outermost folders whose notes are never recipes. */
  get ignoredFolders(): string[] {
    const ignored = this.folders.filter((folder) => this.placeOf(`${folder}/note.md`) === "ignored");
    return ignored.filter((folder) => !ignored.some((other) => folder.startsWith(`${other}/`))).sort();
  }

  /** Where a new ingredient or equipment note goes. */
  folderFor(kind: PantryKind): string {
    const named = this.folders.filter((folder) => pantryKindOfName(baseName(folder)) === kind);
    const configured = kind === "ingredient" ? this.options.ingredientFolder : this.options.equipmentFolder;
    return (
      this.pantryFolders[kind] ??
      named.sort((a, b) => a.length - b.length)[0] ??
      this.spelled(cleanPath(configured))
    );
  }

  /** The closest spelling wins, since a disk may hold both `Soups` and `soups`. */
  private existing(folder: string): string | null {
    if (this.folders.includes(folder)) return folder;
    const key = keyOf(folder);
    const alike = key ? this.folders.filter((other) => keyOf(other) === key) : [];
    return alike.find((other) => cleanPath(other) === cleanPath(folder)) ?? alike[0] ?? null;
  }

  private placeOfFolder(folder: string): Place {
    const key = `${keyOf(folder)}/`;
    const inside = (other: string | null): boolean =>
      other !== null && (other === "" || key.startsWith(`${keyOf(other)}/`));
    const hidden = folder.split("/").some((name) => name.startsWith(".") || roleOf(name) === "templates");
    if (hidden || this.options.ignoredFolders.some((ignored) => keyOf(ignored) && inside(ignored)))
      return "ignored";
    const candidates: [Place, string | null][] = [
      ["recipes", this.recipeFolder ?? ""],
      ["ingredient", this.pantryFolders.ingredient],
      ["equipment", this.pantryFolders.equipment],
    ];
    // Where one lies within another, the innermost decides.
    const matching = candidates
      .filter(([, other]) => inside(other))
      .sort((a, b) => (b[1]?.length ?? 0) - (a[1]?.length ?? 0));
    return matching[0]?.[0] ?? "elsewhere";
  }
}
