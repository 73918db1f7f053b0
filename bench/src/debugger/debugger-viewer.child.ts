import { view } from "./viewer.ts";

// Reads every update until it is killed.
await view(process.argv[2] as string, "", () => false);
