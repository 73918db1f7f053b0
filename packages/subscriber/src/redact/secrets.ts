/**
 * The built-in patterns, `"secrets"`. Each runs in linear time: it starts at a fixed word, and then either
 * consumes a run of characters without backtracking or looks at a limited number of them. They know
 * nothing of escapes, since they also get the text with those undone: see `encodings.ts`.
 */
import { isHidden, listLength, quotedLength } from "./quoted.ts";

/** Finds one kind of secret. */
export interface Pattern {
  /** With the `g` and `d` flags. If it has a group named `secret`, only that part is secret. */
  readonly regex: RegExp;
  /**
   * Checks a match, and returns the length of the secret, or 0 for a false match. By default the secret is what
   * matched. It may go on past the match.
   */
  readonly measure?: (secret: string, match: RegExpExecArray) => number;
}

/** How the name of a secret parameter ends, as in `access_token`, `clientSecret` or `X-Amz-Signature`. */
const SECRET_NAME =
  "(?:token|secret|passw(?:or)?d|passphrase|pwd|signature|credentials?|jwt|session_?id|" +
  "(?:api|access|secret|private|account|subscription)[_-]?key)";

/** From a name, which may be in quotes or brackets, to its value: `": `, ` = `, `"] => `. */
const ASSIGNMENT = "[\"'`]?\\]?\\s*(?:=>|:=|[:=])\\s*";

/** Names that mean a secret only in a URL's query. */
const SECRET_PARAMETER = "(?:key|sig|auth|pass|authorization)";

const API_KEYS: readonly string[] = [
  "[sr]k_(?:live|test)_\\w{8,}", // Stripe
  "whsec_[\\w+/=]{16,}",
  "sk-[\\w-]{20,}", // OpenAI, Anthropic
  "gh[pousr]_\\w{20,}", // GitHub
  "github_pat_\\w{20,}",
  "glpat-[\\w-]{16,}", // GitLab
  "(?:xox[abeoprs]|xapp)-[\\w-]{10,}", // Slack
  "(?:AKIA|ASIA)[A-Z\\d]{16}\\b", // AWS
  "AIza[\\w-]{30,}", // Google
  "ya29\\.[\\w.-]{20,}",
  "GOCSPX-[\\w-]{20,}",
  "npm_[A-Za-z\\d]{30,}",
  "pypi-Ag[\\w-]{30,}",
  "hf_[A-Za-z\\d]{30,}", // Hugging Face
  "shp(?:at|ca|pa|ss)_[a-f\\d]{32}", // Shopify
  "SG\\.[\\w-]{16,32}\\.[\\w-]{16,}", // SendGrid
];

/** The first digits and the lengths that the card networks use. */
const CARD_NUMBER =
  /^(?:4\d{12}(?:\d{3}){0,2}|(?:5[1-5]|2[2-7])\d{14}|3[47]\d{13}|3[0689]\d{12,14}|(?:35|5[06-8]|6\d)\d{14,17})$/;

/** Words that follow "Bearer" in a sentence. */
const ABOUT_TOKENS = /^(?:tokens?|auth[a-z]*|credentials?|header|scheme|realm=?|error=?)$/i;

/** What follows `password = ` in SQL or code, and is no value: a parameter, a call, or another column. */
const EXPRESSION = new RegExp(
  `^(?:\\?|\\$\\d|[:@]\\w|null\\b|[\\w.]+\\(|\\w+\\.(?:$|[\\w.]*${SECRET_NAME}))`,
  "i",
);

/** Values that are secret because of their names. */
const NAMED: readonly Pattern[] = [
  {
    regex: new RegExp(`${SECRET_NAME}(?:\\]|%5D)?=(?<secret>[^\\s&;#"'<>]+)`, "dgi"),
    measure: valueLength,
  },
  {
    regex: new RegExp(`${SECRET_NAME} {1,32}= {0,32}(?<secret>[^\\s"'\`<>=][^\\s;"'<>]*)`, "dgi"),
    measure: (value) => (EXPRESSION.test(value) ? 0 : valueLength(value)),
  },
  {
    regex: new RegExp(`${SECRET_NAME}${ASSIGNMENT}["'\`](?<secret>)`, "dgi"),
    measure: fromEnd(quotedLength),
  },
  {
    regex: new RegExp(`${SECRET_NAME}${ASSIGNMENT}\\[(?=\\s*["'])(?<secret>)`, "dgi"),
    measure: fromEnd(listLength),
  },
  { regex: new RegExp(`${SECRET_NAME}["']\\s*:\\s*(?<secret>-?\\d[\\d.]*)`, "dgi") },
];

const OTHERS: readonly Pattern[] = [
  { regex: /\bBearer[ \t]{1,8}(?<secret>[\w.~+/|:-]+=*)/dgi, measure: bearerLength },
  { regex: /\bBasic[ \t]{1,8}(?<secret>[a-z\d+/]{4,}=*)/dgi, measure: basicLength },
  {
    regex: new RegExp(`\\bAuthorization${ASSIGNMENT}["']?[a-z]{1,16} (?<secret>[\\w.~+/-]{8,}=*)`, "dgi"),
    measure: keyLength,
  },
  { regex: /eyJ[\w-]+(?:\.\.?[\w-]+){0,4}/dg, measure: (token) => (isJwt(token) ? token.length : 0) },
  {
    regex: /:\/\/(?:[^\s:/?&[]|\[(?![\da-fA-F]*:)){0,256}:(?<secret>(?:(?!:\/\/)[^\s"<>]){2,4096})/dg,
    measure: passwordLength,
  },
  { regex: new RegExp(`[?&]${SECRET_PARAMETER}=(?<secret>[^\\s&#"'<>]+)`, "dgi"), measure: valueLength },
  { regex: /-----BEGIN [A-Z\d ]{0,32}PRIVATE KEY(?: BLOCK)?-----(?<secret>[\s\S]+?)(?=-----END|$)/dg },
  { regex: new RegExp(`\\b(?:${API_KEYS.join("|")})`, "dg"), measure: keyLength },
  {
    regex:
      /(?<![\w.]|\w-)[2-6]\d{3}(?:\d{9,15}|(?:[ -]\d{4}){3}(?:[ -]\d{3})?|[ -]\d{6}[ -]\d{4,5})(?!\w|[.-]\w)/dg,
    measure: cardLength,
  },
];

export const SECRETS: readonly Pattern[] = [...NAMED, ...OTHERS];

const HAS_NAME = new RegExp(SECRET_NAME, "i");

/** The patterns that could match a text. One search for a name spares most texts five. */
export function patternsFor(text: string): readonly Pattern[] {
  return HAS_NAME.test(text) ? SECRETS : OTHERS;
}

/** Every text that holds one of `SECRETS` or an escape matches this. One quick pass rules most text out. */
export const SECRET_HINT: RegExp =
  /bearer|basic|[=@_%+&\\]|["']\s*:|:\s*["'`[]|ion\s*:|eyJ|-----B|(?:sk|pat|xox.|xapp|SPX|pypi)-|A[KS]IA|AIza|(?:ya29|SG)\.|\d{4}[ -]?\d{4}/i;

/** Measures a secret that starts where the match ends. */
function fromEnd(length: (text: string, start: number) => number): NonNullable<Pattern["measure"]> {
  return (_, { 0: whole, index, input }) => length(input, index + whole.length);
}

/** In "the bearer of bad news" and "Bearer token is missing", nothing is secret. */
function bearerLength(token: string, { 0: whole, index, input }: RegExpExecArray): number {
  const word = token.slice(0, lengthWithout(token, ".:"));
  if (ABOUT_TOKENS.test(word)) return 0;
  const endsValue = /^["']?$/.test(input.charAt(index + whole.length)) && word === token;
  const isHeader = /authorization\W{1,8}$/i.test(input.slice(Math.max(0, index - 24), index));
  const isProse = /^[A-Z]?[a-z]{0,15}$/.test(word) && !isHeader && !(endsValue && whole.startsWith("B"));
  return isProse ? 0 : word.length;
}

/** Basic credentials are `user:password` in base64. "Basic plan" is not. */
function basicLength(token: string): number {
  try {
    const start = atob(token.slice(0, 1024));
    // An ordinary word that is decoded as base64 gives mostly unprintable bytes.
    const unprintable = start.replace(/[ -~]/g, "").length;
    return start.includes(":") && (unprintable === 0 || token.length >= 16) ? token.length : 0;
  } catch {
    return 0;
  }
}

function isJwt(token: string): boolean {
  const parts = token.split(".");
  return parts.length > 2 || parts[1]?.startsWith("eyJ") === true;
}

/** A password ends at the last `@` before the host. In `host:8080/@scope` there is none. */
function passwordLength(rest: string): number {
  if (/^(?:\d*[/?#]|\d+(?:\\|&\w+=))/.test(rest)) return 0;
  const first = rest.indexOf("@");
  const end = rest.slice(first).search(/[/?,;]/);
  return first < 0 ? 0 : rest.lastIndexOf("@", end < 0 ? rest.length : first + end);
}

/** The length of a value with no quotes, without any punctuation after it, or the backslash of an escaped quote. */
function valueLength(value: string): number {
  return isHidden(value) ? 0 : lengthWithout(value, ".,)\\");
}

/** A key has digits or capitals, unlike `sk-learn-is-a-python-library`. */
function keyLength(key: string): number {
  return key.includes("_") || /[\dA-Z]/.test(key) ? key.length : 0;
}

/** Three digits after a card of sixteen may be its security code, and not part of the number. */
function cardLength(text: string): number {
  return [text, text.replace(/[ -]\d{3}$/, "")].find(isCard)?.length ?? 0;
}

function isCard(text: string): boolean {
  const digits = text.replace(/\D/g, "");
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const digit = Number(digits[digits.length - 1 - place]);
    // The Luhn check: every second digit from the right is doubled, and its digits are added.
    sum += place % 2 === 0 ? digit : digit * 2 - (digit > 4 ? 9 : 0);
  }
  return sum % 10 === 0 && CARD_NUMBER.test(digits);
}

function lengthWithout(text: string, trailing: string): number {
  let length = text.length;
  while (length > 0 && trailing.includes(text.charAt(length - 1))) length--;
  return length;
}
