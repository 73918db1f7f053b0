/**
 * Tests that any instrumentation should pass, for any test runner that runs them in Node's own module system.
 * @module
 */
export { type ContractTest, contract } from "./contract.ts";
export type { Probe, Subject, Way } from "./subject.ts";
