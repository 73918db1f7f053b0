import { checkImports } from "./check.ts";

const faults = checkImports(process.cwd());
console.log(faults.length > 0 ? faults.join("\n") : "Every import keeps the rules.");
process.exitCode = faults.length > 0 ? 1 : 0;
