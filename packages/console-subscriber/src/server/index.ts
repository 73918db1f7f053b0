export type { Feed } from "../feed/feed.ts";
export type { AggregatorOptions } from "../options.ts";
export { type Aggregator, aggregate } from "./aggregator.ts";
