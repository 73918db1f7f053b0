/** The ways in which one text is written inside another. A secret is searched for with each of them undone. */

/** The start and the end of a part of a text. */
export type Range = readonly [start: number, end: number];

export interface Encoding {
  /** Matches each escape. It has the `g` flag. */
  readonly escapes: RegExp;
  /** The one character that an escape stands for. */
  readonly decode: (escaped: string) => string;
}

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">" };

export const ENCODINGS: readonly Encoding[] = [
  // A string of JSON or JavaScript
  {
    escapes: /\\(?:["'`\\/nrt]|u00[0-7][\da-fA-F])/g,
    decode: (escaped) =>
      escaped.length > 2 ? fromHex(escaped) : (CONTROLS[escaped.charAt(1)] ?? escaped.charAt(1)),
  },
  // A URL
  { escapes: /%[0-7][\da-f]/gi, decode: fromHex },
  // A form
  { escapes: /%[0-7][\da-f]|\+/gi, decode: (escaped) => (escaped === "+" ? " " : fromHex(escaped)) },
  // HTML
  { escapes: /&(?:quot|apos|amp|lt|gt|#0?\d\d|#x[\da-fA-F]{2});/g, decode: fromEntity },
];

/** Most texts have no escape at all. */
const ESCAPE_START = /[\\%+&]/;

function fromHex(escaped: string): string {
  return String.fromCharCode(Number.parseInt(escaped.slice(-2), 16));
}

function fromEntity(entity: string): string {
  const name = entity.slice(1, -1);
  return ENTITIES[name] ?? String.fromCharCode(Number(name.replace("#", "0")));
}

/** A text with some encodings undone. */
export interface Decoding {
  readonly text: string;
  /** Where some ranges of `text` are in the original. They must be in order, with no overlap. */
  locate(ranges: Range[]): Range[];
}

/** Bounds the work on a text in which every encoding is nested in every other. */
const MAX_DECODINGS = 32;

/**
 * The text itself, and then what it becomes as encodings are undone, the fewest first. Each is undone by itself,
 * since `%22` in a JSON string is no quote.
 */
export function decodingsOf(text: string): Decoding[] {
  const found: Decoding[] = [{ text, locate: (ranges) => ranges }];
  if (!ESCAPE_START.test(text)) return found;
  // The loop goes on to those that it adds.
  for (const outer of found) {
    for (const encoding of ENCODINGS) {
      if (found.length === MAX_DECODINGS) return found;
      if (outer.text.search(encoding.escapes) < 0) continue;
      const inner = outer.text.replace(encoding.escapes, encoding.decode);
      if (found.some((known) => known.text === inner)) continue;
      found.push({
        text: inner,
        locate: (ranges) => outer.locate(beforeDecoding(ranges, outer.text, encoding)),
      });
    }
  }
  return found;
}

/** Moves each range by the length that the escapes before it have lost. */
function beforeDecoding(ranges: Range[], encoded: string, encoding: Encoding): Range[] {
  const escapes = encoded.matchAll(encoding.escapes);
  let next = escapes.next().value;
  let lost = 0;
  function move(position: number): number {
    for (; next !== undefined && next.index < position + lost; next = escapes.next().value) {
      lost += next[0].length - 1;
    }
    return position + lost;
  }
  return ranges.map(([start, end]) => [move(start), move(end)]);
}
