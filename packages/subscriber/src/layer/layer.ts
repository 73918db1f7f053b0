import type {
  Dispatch,
  Event,
  Fields,
  Interest,
  LevelFilter,
  Metadata,
  Needs,
  Span,
  Subscriber,
} from "@trace/core";
import type { Context } from "./context.ts";

/**
 * One consumer of events and spans: any object with some of these members. A hook that throws or
 * rejects is reported to `onError`, and the other layers still run.
 *
 * `registerCallsite`, `enabled` and `eventEnabled` decide for the whole stack. To choose for one layer
 * only, give it a filter with `withFilter`.
 */
export interface Layer {
  /** Costly work that this layer depends on. */
  readonly needs?: Needs | undefined;
  /** Notify this layer before the others, wherever it was added: for one whose data they read. */
  readonly first?: boolean | undefined;
  /** The layer was added to a registry. */
  onLayer?(subscriber: Subscriber): void;
  /** Its registry was put to use. */
  onRegisterDispatch?(dispatch: Dispatch): void;
  /** The most verbose level that this layer has a use for. It still gets what other layers ask for. */
  maxLevelHint?(target: string): LevelFilter | undefined;
  /** A lasting answer for a callsite. With none, `enabled` is asked on each call. */
  registerCallsite?(metadata: Metadata): Interest | undefined;
  /** Whether a call goes ahead, before its values are known. */
  enabled?(metadata: Metadata, ctx: Context): boolean;
  /** Whether an event goes ahead, given its values. */
  eventEnabled?(event: Event, ctx: Context): boolean;
  onNewSpan?(span: Span, ctx: Context): void;
  /** `fields` holds what was just recorded. `span.fields` already includes it. */
  onRecord?(span: Span, fields: Fields, ctx: Context): void;
  onFollowsFrom?(span: Span, follows: Span, ctx: Context): void;
  onEvent?(event: Event, ctx: Context): void;
  /** `resumed` is true around a continuation, which only a layer that needs resumptions hears of. */
  onEnter?(span: Span, ctx: Context, resumed: boolean): void;
  onExit?(span: Span, ctx: Context, resumed: boolean): void;
  /** A layer that was swapped in by a reload may get this for a span that it never saw open. */
  onClose?(span: Span, ctx: Context): void;
  /** Writes out whatever is held back. */
  flush?(): void | Promise<void>;
}

const NOTIFICATIONS = [
  "onNewSpan",
  "onRecord",
  "onFollowsFrom",
  "onEvent",
  "onEnter",
  "onExit",
  "onClose",
] as const;

/** Whether a layer receives anything. One that does not is a filter. */
export function consumes(layer: Layer): boolean {
  return NOTIFICATIONS.some((hook) => layer[hook] !== undefined);
}
