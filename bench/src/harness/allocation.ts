import { getHeapStatistics } from "node:v8";
import { median } from "./suite.ts";

/**
 * The bytes that one call allocates, from the heap's growth over `count` calls. Keep `count` low enough that
 * most samples have no collection in them. One that does comes out negative, and is dropped.
 */
export function allocatedPerCall(loop: (count: number) => void, count: number): number {
  const samples = Array.from({ length: 15 }, () => {
    const before = getHeapStatistics().used_heap_size;
    loop(count);
    return (getHeapStatistics().used_heap_size - before) / count;
  });
  return median(samples.filter((bytes) => bytes >= 0));
}
