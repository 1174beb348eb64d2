import type { Range } from "../../base/edit";
import { once, remembered } from "../../base/remember";
import { squash } from "../../base/text";
import { type Data, flatMapped, isRecord } from "../../base/values";
import type { Label } from "../../language/ids";
import { pattern } from "../../language/pattern";
import { WORDS, words } from "../../language/vocabulary";
import { plainText } from "../../markdown/markup";
import type { Reading } from "../../measure/minutes";
import { type Basis, basisOf, basisOfSize } from "../../recipe/basis";
import type { Body } from "../body/body";
import type { Frontmatter } from "../frontmatter/frontmatter";
import { textAt, textsAt } from "../frontmatter/properties";
import { rangeAt } from "../frontmatter/yaml-ranges";
import type { Lexicon } from "../lexicon";
import { bodyStatements } from "./body-facts";
import { type Figure, readFigure } from "./figures";
import { LABEL_KINDS, startsWithTotal } from "./labels";
import { type Statement, statementsIn } from "./statements";

interface Claim extends Statement {
  /** Lower is surer: the contract's key, another key, the text, a remark in the text. */
  readonly rank: number;
  /** The top-level key that holds it, or null in the body. */
  readonly property: string | null;
  readonly range: () => Range;
}

interface ClaimReading extends Reading {
  readonly claim: Claim;
}

interface Fact extends Reading {
  readonly basis: Basis | null;
  /** The keys that state exactly this. */
  readonly properties: readonly string[];
}

/** Statements of equal weight that disagree. */
interface Conflict {
  readonly values: readonly number[];
  readonly range: Range;
}

const OWN_KEYS = new Set([
  "servings",
  "prep_time_min",
  "cook_time_min",
  "macros",
  "title",
  "description",
  "source",
  "cuisine",
]);
const UNFILLED = pattern`^(?:\{\{.*\}\}|<%.*%>|\[\w*\]|${WORDS.unfilled}|-+|\?+)$`;
/** These may be given several times. */
const LISTS: readonly Label[] = ["category", "tags", "servings"];

const squashedKey = remembered(squash);
const sizeKeys = once(() => {
  const nutrition = ["", ...words((language) => language.headings.nutrition)];
  const sizes = [...WORDS.servingSize.spellings, ...WORDS.per.spellings];
  return new Set(nutrition.flatMap((lead) => sizes.map((size) => squash(lead + size))));
});

/** What a key such as `serving_size` or `per` says that the figures beside it are for, unless that is a serving. */
function basisBeside(data: Data): Basis | null {
  for (const key in data) {
    const value = data[key];
    const isSize = typeof value === "string" && sizeKeys().has(squashedKey(key));
    if (isSize && basisOfSize(value) !== "serving") return basisOfSize(value);
  }
  return null;
}

function propertyClaims(frontmatter: Frontmatter, lexicon: Lexicon): Claim[] {
  const { data } = frontmatter;
  // Recipe Vault's cook_time is the whole time, and its source says only how the note was made.
  const recipeVault = "times_made" in data && "date_added" in data;
  const flagged = data.perServing ? "serving" : "batch";
  const basis = typeof data.perServing === "boolean" ? flagged : basisBeside(data);
  const claims: Claim[] = [];
  const claim = (path: string[], label: Label, within: Basis | null): void => {
    const [property = "", key = property] = path;
    const rank = OWN_KEYS.has(property.toLowerCase()) ? 0 : 1;
    for (const value of textsAt(frontmatter, path).slice(0, LISTS.includes(label) ? 50 : 1)) {
      if (recipeVault && label === "source" && /^(?:manual|photo)$/.test(value)) continue;
      const range = (): Range => rangeAt(frontmatter, path);
      claims.push({
        label,
        key,
        value: value.trim(),
        basis: LABEL_KINDS[label] === "text" ? null : (basisOf(key) ?? basisOf(value) ?? within),
        rank,
        property,
        range,
      });
    }
  };
  for (const key in data) {
    const value = data[key];
    const label = recipeVault && key === "cook_time" ? "total" : lexicon.label(key);
    const nutrition = lexicon.heading(key)?.role === "nutrition" && !/rating/i.test(key);
    if (isRecord(value) && (nutrition || label === "total" || key === "times")) {
      const within =
        key.toLowerCase() === "macros" ? "serving" : (basisOf(key) ?? basisBeside(value) ?? basis);
      for (const inner of Object.keys(value)) {
        const innerLabel = lexicon.label(inner.replace(/Content$/, ""));
        if (innerLabel) claim([key, inner], innerLabel, within);
      }
    } else if (label && !(label === "servings" && key.length <= 4)) {
      // "Total fat" is a line of any label, but "total calories" is not.
      claim([key], label, basis ?? (label === "calories" && startsWithTotal(key) ? "batch" : null));
    }
    // "1 h 25 (10 min prep + 75 min cook)", or a whole line of macros.
    const inside =
      label === "total" || nutrition ? textAt(frontmatter, [key])?.replace(/^[^(]*\((.*)\)$/, "$1") : null;
    for (const statement of inside ? statementsIn(inside, lexicon) : []) {
      claims.push({
        ...statement,
        basis: statement.basis ?? basisOf(key) ?? basis,
        rank: 2,
        property: null,
        range: () => rangeAt(frontmatter, [key]),
      });
    }
  }
  return claims;
}

/** What a note states about itself, from its keys in any dialect and from its text. */
export class Facts {
  private readonly properties: readonly Claim[];
  private readonly figures = new Map<Figure, Fact | null>();
  private inBody: readonly Claim[] | undefined;

  constructor(
    frontmatter: Frontmatter,
    private readonly body: () => Body,
    private readonly lexicon: Lexicon,
  ) {
    this.properties = propertyClaims(frontmatter, lexicon);
  }

  figure(figure: Figure): Fact | null {
    if (!this.figures.has(figure)) this.figures.set(figure, this.findFigure(figure));
    return this.figures.get(figure) ?? null;
  }

  private findFigure(figure: Figure): Fact | null {
    const inProperties = this.readings(figure, this.properties);
    const found = this.surest(figure, inProperties);
    const [first] = found;
    if (!first || found.some(({ value }) => value !== first.value)) return null;
    const stating = inProperties.filter(({ value, exact }) => exact && value === first.value);
    return {
      value: first.value,
      exact: first.exact,
      basis: found.find(({ claim }) => claim.basis)?.claim.basis ?? null,
      properties: flatMapped(stating, ({ claim }) =>
        claim.property && claim.key === claim.property ? [claim.property] : [],
      ),
    };
  }

  /** Asks nothing of the body, which may itself be asking. */
  servingsInProperties(): number | null {
    return (
      this.readings("servings", this.properties).sort((a, b) => a.claim.rank - b.claim.rank)[0]?.value ?? null
    );
  }

  conflict(figure: Figure): Conflict | null {
    const found = this.surest(figure, this.readings(figure, this.properties));
    const values = [...new Set(found.map(({ value }) => value))];
    const second = found.find(({ value }) => value !== values[0]);
    return second ? { values, range: second.claim.range() } : null;
  }

  /** The exact figures, for a serving, in top-level keys of other dialects. */
  inOtherKeys(figure: Figure): { key: string; value: number }[] {
    const others = this.properties.filter(({ rank, key, property }) => rank === 1 && key === property);
    const isBatch = LABEL_KINDS[figure] === "nutrient" && others.some(({ basis }) => basis === "batch");
    return (isBatch ? [] : this.readings(figure, others)).flatMap(({ value, exact, claim }) =>
      exact ? { key: claim.key, value } : [],
    );
  }

  /** Every text under a label, surest first. */
  texts(label: Label, where: "properties" | "anywhere" = "anywhere"): string[] {
    const claims = where === "properties" ? this.properties : [...this.properties, ...this.bodyClaims()];
    return claims
      .filter((claim) => claim.label === label && claim.value && !UNFILLED.test(claim.value.toLowerCase()))
      .sort((a, b) => a.rank - b.rank || Number(/^https?:/.test(a.value)) - Number(/^https?:/.test(b.value)))
      .map(({ value }) => value);
  }

  text(label: Label): string | null {
    const text = this.texts(label, "properties")[0] ?? this.texts(label)[0];
    return text === undefined ? null : text.includes("[[") ? plainText(text) : text;
  }

  private bodyClaims(): readonly Claim[] {
    this.inBody ??= bodyStatements(this.body(), this.lexicon).map(({ range, aside, ...statement }) => ({
      ...statement,
      rank: aside ? 4 : 3,
      property: null,
      range: () => range,
    }));
    return this.inBody;
  }

  private readings(figure: Figure, claims: readonly Claim[]): ClaimReading[] {
    const nutrient = LABEL_KINDS[figure] === "nutrient";
    // "116 kcal per 100 g" speaks for the grams beside it.
    const energy = nutrient ? claims.filter(({ label }) => label === "calories") : [];
    const shared = energy.length > 0 && energy.every(({ basis }) => basis === "other") ? "other" : null;
    const found: ClaimReading[] = [];
    for (const claim of claims) {
      const reading = nutrient && (claim.basis ?? shared) === "other" ? null : readFigure(figure, claim);
      if (reading) found.push({ value: reading.value, exact: reading.exact, claim });
    }
    return found;
  }

  private surest(figure: Figure, inProperties: ClaimReading[]): ClaimReading[] {
    const all = inProperties.length > 0 ? inProperties : this.readings(figure, this.bodyClaims());
    // Figures for a serving say more than those for a batch.
    const weight = ({ claim }: ClaimReading): number => claim.rank * 2 + Number(claim.basis === "batch");
    const best = all.reduce((least, reading) => Math.min(least, weight(reading)), Infinity);
    return all.filter((reading) => weight(reading) === best);
  }
}
