// A webhook or a signed link has its credential in its path. Such a token is known by its place, or because it
// is long and does not read as words and numbers.

const HIDDEN = "[redacted]";

/** Tokens that are known by their place or their start, whatever the rest looks like. */
const KNOWN = new RegExp(
  [
    /(?<=\/(?:services\/T[A-Z\d]*\/B[A-Z\d]*|workflows\/T[A-Z\d]+\/A[A-Z\d]+\/\d+|triggers\/[ET][A-Z\d]+\/\d+)\/)[^/]+/, // Slack
    /(?<=\/api\/(?:v\d+\/)?webhooks\/\d{15,20}\/)[^/]+/, // Discord
    /(?<=\/bot\d{1,20}(?::|%3[Aa]))[^/]+/, // Telegram
    /(?<=\/hooks\/catch\/\d{1,20}\/)[^/]+/, // Zapier
    /(?<![\w-])eyJ[\w-]{8,}(?:\.[\w-]*){2,4}/, // A JSON Web Token
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** What may be a token. A dot ends it, so that a file keeps its extension. */
const CANDIDATE = /[\w%+~-]{16,}/g;
const UUID_OR_HEX = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=\d{0,31}[a-f])[\da-f]{16}|\d{32}/i;
/** The escapes of base64's own characters, and then those of text. */
const BASE64_ESCAPE = /%(?:2[BF]|3D)/gi;
const SEPARATOR = /%[\dA-F]{2}|[^A-Z\d]/i;
/** The words and numbers in `getHTTPStatus2`. */
const PIECE = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
/** Letters that make one sound, so that `Rechtsschutz` does not count as seven consonants in a row. */
const DIGRAPH = /sch|[cpst]h|ck/gi;
const UNPRONOUNCEABLE = /^[^aeiouy]*$|[^aeiouy]{6}|q[^ul]|j[^aeious]|[^aeiouynlbt][xz][^aeiouy]|([^s])\1\1/i;
const SHORT_WORD = /^(?:[Aa][st]|[Bb]y|[Ii][dfns]|ID|[Oo][fnr]|[Tt]o|[Uu]p)$/;
const ACRONYM = /^(?:CSS|CSV|DNS|HTML|HTTPS?|PDF|RPC|RTC|SDK|SMS|SQL|SSL|TLS|XML)$/;
/** A number, a short code such as `v2` or `mp4`, or a compact date and time. */
const PLAIN_RUN =
  /^(?:\d*|[A-Z]?[a-z]{0,4}\d{0,4}|[A-Z]{1,4}\d{0,4}|\d{1,4}[a-z]{1,3}|\d+x\d+|\d{8}T\d{4,9}Z?)$/;

/** How many characters outside words make a token. Fewer are enough in mixed case, if they are most of it. */
const MIN_NOISE = 13;
const MIN_MIXED_NOISE = 9;
/** How many make a token in base64 that its own slashes have split into short segments. */
const MIN_SPLIT_NOISE = 18;

/** `path`, with `[redacted]` for each token in it. It keeps every slash. */
export function hideTokens(path: string): string {
  const rest = path.replace(KNOWN, HIDDEN);
  const segments = rest.split("/");
  const pieces = segments.filter(isPieceOfBase64);
  const split = new Set(pieces.join("").length >= MIN_SPLIT_NOISE ? pieces : []);
  return segments
    .map((segment) =>
      split.has(segment) ? HIDDEN : segment.replace(CANDIDATE, (text) => (isRandom(text) ? HIDDEN : text)),
    )
    .join("/");
}

function isPieceOfBase64(segment: string): boolean {
  return isMixedCase(segment) && /^[A-Za-z\d+]+=*$/.test(segment) && noiseIn(segment) * 2 > segment.length;
}

function isRandom(text: string): boolean {
  if (UUID_OR_HEX.test(text)) return true;
  const noise = noiseIn(text);
  return noise >= MIN_NOISE || (noise >= MIN_MIXED_NOISE && noise * 2 >= text.length && isMixedCase(text));
}

function isMixedCase(text: string): boolean {
  return /[A-Z]/.test(text) && /[a-z]/.test(text);
}

/** How many characters of `text` are in runs of letters and digits that do not read as words. */
function noiseIn(text: string): number {
  const runs = text.replace(BASE64_ESCAPE, "").split(SEPARATOR);
  return runs.reduce((noise, run) => noise + (readsAsWords(run) ? 0 : run.length), 0);
}

/** A name has long pieces, and about one that is no word, as in `listObjectsV2`. */
function readsAsWords(run: string): boolean {
  if (PLAIN_RUN.test(run)) return true;
  const pieces = run.replace(/V(?=\d+(?:$|[A-Z]))/, "").match(PIECE) ?? [];
  const odd = pieces.filter((piece) => !isWord(piece));
  const oddLetters = odd.join("").replace(/\d/g, "").length;
  return odd.length <= 1 + run.length / 16 && oddLetters <= 5 && pieces.length <= 2 + run.length / 4;
}

function isWord(piece: string): boolean {
  if (piece.length <= 2) return SHORT_WORD.test(piece);
  const sounds = piece.replace(DIGRAPH, "k");
  const hasVowels = sounds.length < 12 || sounds.replace(/[^aeiouy]/gi, "").length * 4 >= sounds.length;
  return ACRONYM.test(piece) || (hasVowels && !UNPRONOUNCEABLE.test(sounds));
}
