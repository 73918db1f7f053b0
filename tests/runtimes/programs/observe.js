/** Runs each probe in turn, and gives what it saw by its name. One that throws does not stop the rest. */
export async function observe(probes) {
  const seen = {};
  for (const [name, probe] of Object.entries(probes)) {
    try {
      seen[name] = await probe();
    } catch (error) {
      seen[name] = `threw ${error?.stack ?? error}`;
    }
  }
  return seen;
}

export const pause = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(check) {
  const deadline = Date.now() + 20_000;
  while (!check()) {
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${check}`);
    await pause(2);
  }
}
