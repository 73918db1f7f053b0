import { setTimeout as sleep } from "node:timers/promises";
import { tracer } from "@trace/core";

// Like any library, this module knows only @trace/core, and is silent until the application says otherwise.
const log = tracer("shop::orders");
const db = tracer("shop::db");

const PRICES: Readonly<Record<string, number>> = { tea: 4.5, mug: 12, kettle: 39 };

const priceOf = db.instrument(
  async (item: string): Promise<number> => {
    await sleep(item.length);
    db.debug("row read", { table: "prices" });
    const price = PRICES[item];
    if (price === undefined) throw new RangeError(`no such item: ${item}`);
    return price;
  },
  { name: "price", fields: (item) => ({ item }) },
);

export function checkout(user: string, cart: readonly string[]): Promise<number> {
  return log.inSpan("checkout", { user }, async (span) => {
    log.debug("pricing", () => ({ cart: cart.join("+") }));
    const prices = await Promise.all(cart.map((item) => priceOf(item)));
    const total = prices.reduce((sum, price) => sum + price, 0);
    span.record({ total });
    log.info("order placed", { items: cart.length });
    return total;
  });
}
