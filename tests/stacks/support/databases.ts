import { execFile } from "node:child_process";
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll } from "vitest";
import { STACKS } from "./project.ts";
import { findProgram, freePort, HOST, startServer } from "./server.ts";

const DEBIAN_POSTGRES = "/usr/lib/postgresql";
const NOBODY = 65534;

/**
 * Runs an empty database for the tests of the enclosing file or `describe`. The object that it returns has
 * `host`, `port` and `url` once the tests begin.
 */
function useDatabase(url, launch) {
  const database = { host: HOST };
  let directory;
  let server;
  beforeAll(async () => {
    directory = mkdtempSync(join(tmpdir(), "trace-database-"));
    const port = await freePort();
    server = await launch(directory, String(port));
    Object.assign(database, { port, url: url(`${HOST}:${port}`) });
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(directory, { recursive: true, force: true });
  });
  return database;
}

/** PostgreSQL, with the user and the database `postgres`. It lets any password in. */
export function usePostgres() {
  return useDatabase(
    (address) => `postgres://postgres@${address}/postgres`,
    async (directory, port) => {
      const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
      const folders = versions.map((version) => join(DEBIAN_POSTGRES, version, "bin"));
      const postgres = realpathSync(findProgram("postgres", folders));
      const options = { cwd: directory };
      // PostgreSQL refuses to run as root.
      if (process.getuid() === 0) {
        chownSync(directory, NOBODY, NOBODY);
        Object.assign(options, { uid: NOBODY, gid: NOBODY });
      }
      const setUp = ["--username=postgres", "--auth=trust", "--no-sync", "--no-locale", "--encoding=UTF8"];
      await promisify(execFile)(join(dirname(postgres), "initdb"), [...setUp, directory], options);
      // -F turns fsync off, and an empty -k the Unix socket.
      return startServer(postgres, ["-D", directory, "-h", HOST, "-p", port, "-F", "-k", ""], {
        ...options,
        ready: /ready to accept connections/,
        stopSignal: "SIGQUIT",
      });
    },
  );
}

/** MariaDB, with the database `mysql`. It lets any user in. */
export function useMariadb() {
  return useDatabase(
    (address) => `mysql://root@${address}/mysql`,
    async (directory, port) => {
      const shared = [
        "--no-defaults",
        `--datadir=${directory}`,
        // A server that starts removes the temporary tables that it finds, those of others too.
        `--tmpdir=${directory}`,
        ...(process.getuid() === 0 ? ["--user=root"] : []),
      ];
      await promisify(execFile)(findProgram("mariadb-install-db"), [...shared, "--skip-test-db"]);
      const network = [`--bind-address=${HOST}`, `--port=${port}`, `--socket=${join(directory, "socket")}`];
      return startServer(
        findProgram("mariadbd", ["/usr/sbin"]),
        [...shared, ...network, "--skip-grant-tables"],
        {
          ready: /ready for connections/,
        },
      );
    },
  );
}

export function useRedis() {
  return useDatabase(
    (address) => `redis://${address}`,
    (directory, port) =>
      startServer(findProgram("redis-server"), ["--bind", HOST, "--port", port, "--save", ""], {
        cwd: directory,
        ready: /Ready to accept connections/,
      }),
  );
}

export function useMongo() {
  return useDatabase(
    (address) => `mongodb://${address}/test`,
    (directory, port) =>
      startServer(
        findProgram("mongod", [join(STACKS, ".installed/bin")]),
        ["--dbpath", directory, "--bind_ip", HOST, "--port", port, "--nounixsocket"],
        { ready: /Waiting for connections/ },
      ),
  );
}

/** RabbitMQ, with the user `guest`. It gets an epmd of its own, since the one that Erlang starts would outlive it. */
export function useRabbitmq() {
  return useDatabase(
    (address) => `amqp://${address}`,
    async (directory, port) => {
      const [epmdPort, nodePort] = [String(await freePort()), String(await freePort())];
      const epmd = await startServer(findProgram("epmd"), ["-d", "-address", HOST, "-port", epmdPort], {
        ready: /epmd running/,
      });
      const config = join(directory, "rabbitmq.conf");
      writeFileSync(config, `listeners.tcp.1 = ${HOST}:${port}\ndistribution.listener.interface = ${HOST}\n`);
      const env = {
        HOME: directory,
        // These also reach the short-lived nodes that the server starts.
        ERL_AFLAGS: `-noinput -start_epmd false -kernel inet_dist_use_interface {${HOST.replaceAll(".", ",")}}`,
        ERL_EPMD_ADDRESS: HOST,
        ERL_EPMD_PORT: epmdPort,
        // With this the script becomes the server, and so a signal reaches that.
        RABBITMQ_ALLOW_INPUT: "1",
        RABBITMQ_CONF_ENV_FILE: join(directory, "none"),
        RABBITMQ_CONFIG_FILE: config,
        RABBITMQ_DIST_PORT: nodePort,
        RABBITMQ_ENABLED_PLUGINS_FILE: join(directory, "plugins"),
        RABBITMQ_LOG_BASE: directory,
        RABBITMQ_LOGS: "-",
        RABBITMQ_MNESIA_BASE: directory,
        RABBITMQ_NODENAME: "rabbit@localhost",
      };
      // The command on PATH is a wrapper that changes to the system's user and folders.
      const program = findProgram("rabbitmq-server", ["/usr/lib/rabbitmq/bin"]);
      const server = await startServer(program, [], {
        cwd: directory,
        env,
        ready: /Server startup complete/,
      }).catch(async (error) => {
        await epmd.stop();
        throw error;
      });
      return { stop: () => server.stop().then(epmd.stop) };
    },
  );
}
