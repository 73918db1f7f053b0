import { fmtLayer, full } from "@trace/fmt";
import { EnvFilter, registry } from "@trace/subscriber";
import { log } from "./log.ts";

registry()
  .with(EnvFilter.fromEnv())
  .with(fmtLayer({ format: full({ time: false, location: true }) }))
  .init();

let explanations = 0;

function explain(prices: readonly number[]): string {
  explanations++;
  return prices.join(" + ");
}

function checkout(user: number, prices: readonly number[]): void {
  log.inSpan("checkout", { user }, () => {
    log.trace("every step", { plan: explain(prices) }); // Not in the build.
    log.debug("pricing", { plan: explain(prices) }); // Evaluated only when it is enabled.
    log.info("order placed", { items: prices.length });
  });
}

checkout(7, [3, 4]);
checkout(42, [5, 6, 7]);
log.info("done", { explanations });
