import { clock, Extension, type Span } from "@trace/core";
import { checkOptions } from "@trace/core/options";
import { type Layered, layer } from "@trace/subscriber";
import { wantsColor } from "../color.ts";
import { COLORED, PLAIN } from "../format/text/style.ts";
import { host, variable } from "../host.ts";
import { isEnding } from "../sink/ending.ts";
import { defaultWriter } from "../writer/default.ts";
import { toWriter } from "../writer/to-writer.ts";
import type { Writer } from "../writer/writer.ts";
import { Describer } from "./describe.ts";
import { ASCII, Drawing, UNICODE } from "./draw.ts";
import { type EventNode, SpanNode } from "./node.ts";
import { TREE_RULES, type TreeOptions } from "./options.ts";
import { PendingTrees } from "./pending-trees.ts";

const DEFAULT_WIDTH = 120;
/** Past this much text, a tree is printed without waiting. */
const MAX_CHARACTERS = 2 ** 20;

/**
 * A layer that prints each root span when it closes, as a tree of the spans and events in it. For development.
 *
 * @example
 * registry().with("debug").with(treeLayer({ hide: ["requestId"] })).init();
 */
export function treeLayer(options: TreeOptions = {}): Layered {
  checkOptions("treeLayer", options, TREE_RULES);
  const { maxItems = 1000, maxWaitMs = 3000 } = options;
  const writer = toWriter(options.writer ?? defaultWriter());
  const style = (options.ansi ?? wantsColor(writer)) ? COLORED : PLAIN;
  const glyphs = (options.ascii ?? variable("TERM") === "dumb") ? ASCII : UNICODE;
  const describer = new Describer(options, style);
  const nodes = new Extension<SpanNode>();
  const nodeOf = (span: Span | undefined): SpanNode | undefined => span && nodes.get(span);

  function print(top: EventNode | SpanNode): void {
    if (top instanceof SpanNode && isQuietMessage(top)) return;
    const { text, metadata } = new Drawing(top, {
      describer,
      style,
      glyphs,
      width: options.width ?? widthOf(writer),
    });
    writer.write(text, metadata);
  }
  const pending = new PendingTrees(print, maxWaitMs);

  function printOrHold(root: SpanNode, rootClosed = false): void {
    const isFull = root.heldItems >= maxItems || root.heldCharacters >= MAX_CHARACTERS;
    if (rootClosed || root.openSpans === 0 || isFull || isEnding()) pending.release(root);
    else pending.hold(root);
  }

  return layer({
    needs: { location: options.location },
    onNewSpan(span, ctx): void {
      const node = nodes.set(
        span,
        new SpanNode(span, ctx, nodeOf(ctx.parent(span)), clock.now(), clock.monotonic()),
      );
      node.root.openSpans++;
      node.attach();
      printOrHold(node.root);
    },
    onEvent(event, ctx): void {
      const described = describer.event(event, ctx);
      const node = nodeOf(ctx.parent(event));
      node?.add(described);
      if (node === undefined) print(described);
      else printOrHold(node.root);
    },
    onClose(span): void {
      const node = nodeOf(span);
      if (node === undefined) return;
      node.duration = clock.monotonic() - node.opened;
      node.root.openSpans--;
      node.attach();
      printOrHold(node.root, node === node.root);
    },
    flush(): void | Promise<void> {
      pending.releaseAll();
      return writer.flush?.();
    },
  });
}

/** A connection may bring thousands of messages a second, so one in which nothing happened gets no row. */
function isQuietMessage({ items, span, wasPrinted }: SpanNode): boolean {
  return items.length === 0 && !wasPrinted && !span.failure && span.fields["otel.kind"] === "consumer";
}

/** Read for each tree, since a terminal can be resized. */
function widthOf(writer: Writer): number {
  return (writer.isTTY && (host?.stdout.columns || host?.stderr.columns)) || DEFAULT_WIDTH;
}
