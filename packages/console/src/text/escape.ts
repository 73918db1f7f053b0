/** Controls, line separators, marks that reorder text, and halves of surrogate pairs. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Surrogate}]/gu;
const NOT_ASCII = /[^ -~]/gu;
const SHORT_FORMS: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) as number;
  const hex = code.toString(16);
  return SHORT_FORMS[character] ?? (code < 0x100 ? `\\x${hex.padStart(2, "0")}` : `\\u{${hex}}`);
}

/** Spells out whatever a terminal would act on instead of showing it, and with `ascii` all that is not ASCII. */
export function escapeText(text: string, ascii = false): string {
  return text.replace(ascii ? NOT_ASCII : UNSAFE, escapeCharacter);
}

/** The same for JSON text, in which `JSON.stringify` has escaped only the ASCII controls. */
export function escapeJson(json: string): string {
  return json.replace(UNSAFE, (character) =>
    character === "\n" ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
