export { type ExpectedTask, expectTasks } from "./expect-tasks.ts";
