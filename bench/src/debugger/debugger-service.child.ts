import { createHmac } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, connect, createServer } from "node:net";
import { createInterface } from "node:readline";
import fastify from "fastify";

// A service with the usual parts: it checks a signature, queries a store twice over TCP, and answers in JSON.

interface Order {
  readonly id: number;
  readonly customer: string;
  readonly lines: readonly { readonly sku: string; readonly price: number; readonly count: number }[];
}

const ORDERS = JSON.stringify(
  Array.from(
    { length: 20 },
    (_, id): Order => ({
      id,
      customer: `customer-${id}@example.com`,
      lines: [1, 2, 3].map((count) => ({ sku: `sku-${id}-${count}`, price: 199 * count + id, count })),
    }),
  ),
);

const store = createServer((socket) => {
  createInterface(socket.setNoDelay()).on("line", () => socket.write(`${ORDERS}\n`));
}).listen(0, "127.0.0.1");
await once(store, "listening");

const waiting: ((line: string) => void)[] = [];
const connection = connect((store.address() as AddressInfo).port, "127.0.0.1").setNoDelay();
createInterface(connection).on("line", (line) => waiting.shift()?.(line));

async function query(text: string): Promise<Order[]> {
  connection.write(`${text}\n`);
  return JSON.parse(await new Promise<string>((resolve) => waiting.push(resolve)));
}

const total = ({ lines }: Order): number => lines.reduce((sum, { price, count }) => sum + price * count, 0);

const app = fastify();
app.get("/hello", async () => ({ hello: "world" }));
app.get("/orders", async (request) => {
  const user = createHmac("sha256", "key").update(request.url).digest("hex");
  const orders = [...(await query(`open ${user}`)), ...(await query(`past ${user}`))];
  return orders.map((order) => ({ ...order, total: total(order) })).sort((a, b) => b.total - a.total);
});
console.log(await app.listen({ host: "127.0.0.1", port: 0 }));
