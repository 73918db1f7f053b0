import { Level, levelName, type Metadata } from "@trace/core";
import { escapeControls, formatDuration } from "@trace/core/text";
import type { Style } from "../format/text/style.ts";
import type { Describer } from "./describe.ts";
import { type EventNode, type FieldText, SpanNode } from "./node.ts";
import { PARTIAL } from "./options.ts";
import { type Word, widthOf, wrap, wrapJson } from "./wrap.ts";

/** The characters that a tree is drawn with. */
export type Glyphs = Readonly<Record<"branch" | "last" | "guide" | "failed" | "atLeast" | "micro", string>>;

export const UNICODE: Glyphs = {
  branch: "├─ ",
  last: "└─ ",
  guide: "│  ",
  failed: "✗",
  atLeast: "≥",
  micro: "µ",
};
export const ASCII: Glyphs = {
  branch: "|- ",
  last: "`- ",
  guide: "|  ",
  failed: "!",
  atLeast: ">=",
  micro: "u",
};

const BLANK = "   ";
const LEVEL_WIDTH = 5;
/** Durations that differ by less than this count as equal. */
const SAME_DURATION_MS = 1;
/** Deeper spans are not indented any further. */
const MAX_INDENT = 32 * BLANK.length;
/** However narrow the terminal or deep the span, text gets this many columns. */
const MIN_TEXT_WIDTH = 24;

export interface DrawSettings {
  readonly describer: Describer;
  readonly style: Style;
  readonly glyphs: Glyphs;
  readonly width: number;
}

/** An item that is waiting to be drawn. */
interface Placement {
  readonly item: EventNode | SpanNode;
  /** The tree lines to draw before the item's first line. */
  readonly first: string;
  /** The tree lines to draw before each of its other lines. */
  readonly rest: string;
  readonly parent: SpanNode | undefined;
  /** The text of the enclosing spans' fields, by name, so that an event does not repeat them. */
  readonly ancestorFields: ReadonlyMap<string, string>;
}

/** The text of a tree, or of one event outside any span. Drawing a tree empties it. */
export class Drawing {
  text = "";
  /** The callsite of the most severe event. A writer such as `byLevel` routes the whole tree by it. */
  metadata: Metadata;
  readonly #settings: DrawSettings;
  readonly #top: EventNode | SpanNode;
  readonly #time: string;
  /** The headlines of the errors that are shown in full somewhere in the tree. */
  readonly #errors = new Set<string>();

  constructor(top: EventNode | SpanNode, settings: DrawSettings) {
    this.#settings = settings;
    this.#top = top;
    this.#time = escapeControls(settings.describer.time(top.time));
    this.metadata = top instanceof SpanNode ? top.span.metadata : top.metadata;
    const all = [top];
    for (const item of all) {
      if (item instanceof SpanNode) for (const inner of item.items) all.push(inner);
      else for (const error of item.errors) this.#errors.add(error);
    }
    const stack: Placement[] = [
      { item: top, first: "", rest: "", parent: undefined, ancestorFields: new Map() },
    ];
    for (let placement = stack.pop(); placement !== undefined; placement = stack.pop()) {
      if (placement.item instanceof SpanNode)
        for (const next of this.#span(placement.item, placement).reverse()) stack.push(next);
      else this.#event(placement.item, placement);
    }
  }

  /** Draws a span's own lines, and returns the placements of its children. */
  #span(node: SpanNode, placement: Placement): Placement[] {
    const { describer, style, glyphs } = this.#settings;
    const { span, items } = node;
    const { name, fields } = describer.span(span, node.ctx);
    const isRepeat = ({ name }: FieldText): boolean =>
      name === "route" ? span.fields.route === span.fields.path : name === "durationMs" && describer.isTimed;
    const shown = fields.filter((field) => !isRepeat(field));
    const failure = this.#failure(node);
    const words: Word[] = [
      { text: name, paint: style.bold },
      { text: this.#summary(node), paint: style.dim },
      { text: span.failure ? `${glyphs.failed} failed` : "", paint: style.level[Level.ERROR] },
    ];
    const rest = placement.rest + (items.length > 0 ? glyphs.guide : BLANK);
    const gutter = this.#gutter(node, node.opened, undefined);
    this.#write(
      gutter,
      placement.first,
      rest,
      words,
      [...shown, ...(failure?.fields ?? [])],
      failure?.details ?? [],
    );
    Object.assign(node, { items: [], isAttached: false, wasPrinted: true, heldItems: 0, heldCharacters: 0 });

    const ancestorFields = new Map([
      ...placement.ancestorFields,
      ...fields.map(({ name, text }) => [name, text] as const),
    ]);
    const indent = placement.rest.slice(0, MAX_INDENT);
    return items.map((item, index) => {
      const [first, rest] = index === items.length - 1 ? [glyphs.last, BLANK] : [glyphs.branch, glyphs.guide];
      return { item, first: indent + first, rest: indent + rest, parent: node, ancestorFields };
    });
  }

  /** A span's error, unless an event in the tree or a child span shows the same one. */
  #failure({ span, ctx, items }: SpanNode): EventNode | undefined {
    if (span.failure?.error === undefined) return undefined;
    const { describer } = this.#settings;
    const failure = describer.failure(span, ctx);
    const [error] = failure.errors;
    const showsIt = (item: EventNode | SpanNode): boolean =>
      item instanceof SpanNode &&
      !!item.span.failure &&
      describer.failure(item.span, item.ctx).errors[0] === error;
    return error !== undefined && (this.#errors.has(error) || items.some(showsIt)) ? undefined : failure;
  }

  /** `[12.5ms 40%]` */
  #summary({ span, duration, root, parent, wasPrinted }: SpanNode): string {
    const parts = wasPrinted ? ["continued"] : [];
    if (duration === undefined) parts.push("open");
    else if (this.#settings.describer.isTimed && span.fields[PARTIAL] === true) {
      if (duration > 0) parts.push(this.#settings.glyphs.atLeast + this.#duration(duration));
    } else if (this.#settings.describer.isTimed) {
      const whole = root.duration ?? 0;
      const hasShare = parent !== undefined && whole > 0 && root.span.fields[PARTIAL] !== true;
      parts.push(this.#duration(duration) + (hasShare ? ` ${Math.round((100 * duration) / whole)}%` : ""));
    }
    return parts.length > 0 ? `[${parts.join(", ")}]` : "";
  }

  #event(event: EventNode, { first, rest, parent, ancestorFields }: Placement): void {
    const { style } = this.#settings;
    const { level, target } = event.metadata;
    if (level < this.metadata.level) this.metadata = event.metadata;
    // Hide a target such as `http::access` inside a span whose target is `http`.
    const isNewTarget = target.split("::")[0] !== parent?.span.metadata.target.split("::")[0];
    const words: Word[] = [
      { text: isNewTarget ? `${event.target}:` : "", paint: style.dim },
      { text: event.message, paint: level <= Level.WARN ? style.level[level] : String },
      { text: event.location && `(${event.location})`, paint: style.dim },
    ];
    const fields = event.fields.filter(
      (field) => ancestorFields.get(field.name) !== field.text && !this.#isDurationOf(parent, field),
    );
    this.#write(
      this.#gutter(event, event.monotonic, level),
      first,
      `${rest}  `,
      words,
      fields,
      event.details,
    );
  }

  /** Whether an event's field only repeats its span's duration. */
  #isDurationOf(node: SpanNode | undefined, { name, text }: FieldText): boolean {
    if (name !== "durationMs" || node?.duration === undefined || !this.#settings.describer.isTimed)
      return false;
    return Math.abs(Number(text.slice(name.length + 1)) - node.duration) < SAME_DURATION_MS;
  }

  /**
   * The left margin: the time of day for the top item or the elapsed time for others, then an event's level.
   */
  #gutter(item: EventNode | SpanNode, monotonic: number, level: Level | undefined): string {
    const { style, describer } = this.#settings;
    const name = level && style.level[level](levelName(level).toUpperCase().padStart(LEVEL_WIDTH));
    const levelPart = `${name ?? " ".repeat(LEVEL_WIDTH)} `;
    if (!describer.isTimed) return levelPart;
    const since = item === this.#top ? undefined : monotonic - (this.#top as SpanNode).opened;
    const time =
      since === undefined ? this.#time : `+${formatDuration(Math.max(0, since), { smallestUnit: "ms" })}`;
    return `${style.dim(time.padStart(this.#time.length))} ${levelPart}`;
  }

  #duration(milliseconds: number): string {
    return formatDuration(Math.max(0, milliseconds)).replace("µ", this.#settings.glyphs.micro);
  }

  #write(
    gutter: string,
    first: string,
    rest: string,
    head: Word[],
    fields: FieldText[],
    details: readonly Word[],
  ): void {
    const { style, describer } = this.#settings;
    const margin = " ".repeat((describer.isTimed ? this.#time.length + 1 : 0) + LEVEL_WIDTH + 1);
    const width = Math.max(MIN_TEXT_WIDTH, this.#settings.width - margin.length - rest.length);
    const isLong = ({ isObject, text }: FieldText): boolean => isObject && widthOf(text) > width;
    const words = [...head, ...fields.filter((field) => !isLong(field)).map((field) => this.#word(field))];
    const objects = fields.filter(isLong).flatMap((field) => {
      const [opening = "", ...members] = wrapJson(field.text, width);
      const lines = members.flatMap((text) => wrap([{ text }], width));
      return [...wrap([this.#word({ ...field, text: opening })], width), ...lines];
    });
    const [line, ...more] = [
      ...wrap(words, width),
      ...objects,
      ...details.flatMap((detail) => wrap([detail], width)),
    ];
    this.text += `${gutter}${first && style.dim(first)}${line}\n`;
    for (const next of more) this.text += `${margin}${style.dim(rest)}${next}\n`;
  }

  #word({ name, text }: FieldText): Word {
    const { key, dim } = this.#settings.style;
    const paint = (piece: string, isFirst: boolean): string =>
      isFirst && piece.startsWith(`${name}=`) ? key(name) + dim("=") + piece.slice(name.length + 1) : piece;
    return { text, paint };
  }
}
