// The hooks for `module.register`, which Node runs in a thread of its own. See `hooks.ts`.
import type { InitializeHook, LoadHook } from "node:module";
import { withAnnouncement } from "./announce.ts";
import type { Wanted } from "./packages.ts";

const wanted: Wanted[] = [];

export const initialize: InitializeHook<readonly Wanted[]> = (more) => void wanted.push(...more);

export const load: LoadHook = async (url, context, next) =>
  withAnnouncement(url, await next(url, context), wanted);
