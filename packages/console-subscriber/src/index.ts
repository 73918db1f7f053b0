export type { Feed } from "./feed/feed.ts";
export { type ConsoleLayer, consoleLayer, type FeedLayer, feedLayer } from "./layers.ts";
export type { AggregatorOptions, ConsoleOptions, FeedOptions } from "./options.ts";
export { spawn } from "./spawn.ts";
