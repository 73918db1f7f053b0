// The hooks for `module.register`, which Node runs in a thread of its own. See `hooks.ts`.
import type { InitializeHook, LoadHook } from "node:module";
import { type IsWanted, urlTest, withAnnouncement } from "./announce.ts";
import type { Wanted } from "./packages.ts";

const tests: IsWanted[] = [];
const isWanted: IsWanted = (url) => tests.some((test) => test(url));

export const initialize: InitializeHook<readonly Wanted[]> = (wanted) => void tests.push(urlTest(wanted));

export const load: LoadHook = async (url, context, next) =>
  withAnnouncement(url, await next(url, context), isWanted);
