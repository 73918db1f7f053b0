import type { Instrumentation } from "@trace/instrument";
import { describeSql, patchDatabase, patchRunner, patchStatement } from "./statements.ts";

type Exports = Readonly<Record<"DatabaseSync" | "StatementSync", { readonly prototype: object }>>;

export const NODE_SQLITE: Instrumentation<Exports> = {
  name: "node:sqlite",
  target: "db::sqlite",
  patch({ DatabaseSync, StatementSync }, kit): void {
    patchDatabase(DatabaseSync.prototype, kit);
    patchStatement(StatementSync.prototype, kit);
    // A tag store runs templates, such as store.get`select * from users where id = ${id}`.
    kit.patch(DatabaseSync.prototype, "createTagStore", (create, database, args) => {
      const store = create.apply(database, args);
      patchRunner(Object.getPrototypeOf(store), kit, ([strings]) =>
        Array.isArray(strings) ? describeSql(strings.join("?")) : undefined,
      );
      return store;
    });
  },
};
