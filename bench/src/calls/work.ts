/** Makes `count` calls, numbered from 0. */
export type Loop = (count: number) => void;

export type WorkName = "disabled" | "event" | "varied" | "spans" | "shapes" | "nested" | "error" | "span";

/** One library, set up to write to a file. */
export interface Contender {
  readonly loops: { readonly [Name in WorkName]?: Loop };
  /** Resolves when every line is in the file. */
  flush(): Promise<void> | void;
  /** How many spans have closed. */
  closedSpans?(): number;
  /** Makes debug calls on another logger, which has that level on. */
  logElsewhere?: Loop;
}

export const MESSAGE = "order placed";

const PATHS = Array.from({ length: 1024 }, (_, n) => `/order/${1000 + n}`);

/** A path as long as `/api/orders`, and not the same as that of the call before. */
export function pathOf(id: number): string {
  return PATHS[id & 1023] as string;
}

const WORDS = ["checkout", "café crème", "/api/orders", "東京都", "GET", "naïve 🎉", "eu-west-1", "ok"];
const NAMES = ["user", "path", "status", "region", "ms", "cached", "plan", "city"];

/** 32 objects with different lists of two to five names, and text of which three eighths is not ASCII. */
export const SHAPES: readonly Record<string, unknown>[] = Array.from({ length: 32 }, (_, shape) => {
  const entries = Array.from({ length: 1 + (shape >> 3) }, (_, place) => {
    const pick = (shape + 3 * place) % 8;
    return [NAMES[pick], [WORDS[(shape + place) % 8], 200 + shape, WORDS[pick], shape % 2 === 0][place]];
  });
  // Through JSON, so that each is an ordinary fast object, as a literal would be.
  return JSON.parse(JSON.stringify(Object.fromEntries([["id", 0], ...entries])));
});

export function shape(id: number): Record<string, unknown> {
  const fields = SHAPES[id & 31] as Record<string, unknown>;
  fields.id = id;
  return fields;
}

export const ORDER = {
  customer: { name: "Ada Lovelace", tier: "gold", address: { city: "London", postcode: "W1J 0BH" } },
  items: [
    { sku: "A-100", quantity: 2, price: 19.99 },
    { sku: "B-200", quantity: 1, price: 5.5 },
  ],
  tags: ["gift", "express"],
};

export const FAILURE: Error = Object.assign(
  new Error("payment failed", { cause: new Error("socket closed") }),
  {
    code: "E_PAYMENT",
  },
);

/** Text that the line of call `id` must contain, whatever library wrote it. */
export function expectedIn(work: WorkName, id: number): string[] {
  const pairs = (fields: object): string[] =>
    Object.entries(fields).map(([k, v]) => `"${k}":${JSON.stringify(v)}`);
  const event = pairs({ id, path: "/api/orders", ok: true });
  const expected = {
    disabled: [],
    span: [],
    event,
    varied: pairs({ id, path: pathOf(id), ok: id % 3 === 0 }),
    spans: [
      ...event,
      ...pairs({ method: "POST", request: 7, user: 42, plan: "gold", table: "orders", shard: 3 }),
    ],
    shapes: pairs(shape(id)),
    nested: pairs({ id, order: ORDER }),
    error: [...pairs({ id, code: "E_PAYMENT" }), "payment failed", "socket closed", "    at "],
  };
  return [MESSAGE, ...expected[work]];
}

type Method = (message: string, fields: Record<string, unknown>) => unknown;

/** The loops for a library whose calls take the message and then the fields. `inner` has the spans' fields. */
export function loopsOf(log: { info: Method; debug: Method }, inner: { info: Method }): Contender["loops"] {
  return {
    disabled(count: number): void {
      for (let id = 0; id < count; id++) log.debug(MESSAGE, { id, path: "/api/orders", ok: true });
    },
    event(count: number): void {
      for (let id = 0; id < count; id++) log.info(MESSAGE, { id, path: "/api/orders", ok: true });
    },
    spans(count: number): void {
      for (let id = 0; id < count; id++) inner.info(MESSAGE, { id, path: "/api/orders", ok: true });
    },
    shapes(count: number): void {
      for (let id = 0; id < count; id++) log.info(MESSAGE, shape(id));
    },
    nested(count: number): void {
      for (let id = 0; id < count; id++) log.info(MESSAGE, { id, order: ORDER });
    },
  };
}
