// The fixed texts that stand in for a database's own message.

/** Each description, and the codes that mean it: SQLSTATEs, and those of other servers, of clients and of Node. */
const CODES: Readonly<Record<string, string>> = {
  "unique violation": "23505 ER_DUP_ENTRY 11000 P2002 SQLITE_CONSTRAINT_UNIQUE SQLITE_CONSTRAINT_PRIMARYKEY",
  "foreign key violation":
    "23503 ER_NO_REFERENCED_ROW_2 ER_ROW_IS_REFERENCED_2 P2003 SQLITE_CONSTRAINT_FOREIGNKEY",
  "not-null violation": "23502 ER_BAD_NULL_ERROR ER_NO_DEFAULT_FOR_FIELD P2011 SQLITE_CONSTRAINT_NOTNULL",
  "check violation": "23514 ER_CHECK_CONSTRAINT_VIOLATED SQLITE_CONSTRAINT_CHECK",
  "exclusion violation": "23P01",
  "document failed validation": "121",
  "value too long": "22001 P2000",
  "value out of range": "22003 22008 P2020",
  "invalid value for its type": "22P02 22007 ER_TRUNCATED_WRONG_VALUE_FOR_FIELD P2006 P2007 P2023",
  "invalid character for the encoding": "22021 22P05",
  "division by zero": "22012",
  "syntax error": "42601 ER_PARSE_ERROR",
  "undefined table": "42P01 42S02 P2021",
  "undefined column": "42703 42S22 P2022",
  "undefined function or operator": "42883 ER_SP_DOES_NOT_EXIST",
  "undefined object": "42704",
  "undefined database": "3D000 ER_BAD_DB_ERROR P1003",
  "ambiguous column": "42702 ER_NON_UNIQ_ERROR",
  "duplicate table": "42P07 42S01",
  "mismatch of types": "42804 42P08 42P18",
  "permission denied": "42501 ER_TABLEACCESS_DENIED_ERROR ER_DBACCESS_DENIED_ERROR 13 P1010",
  "authentication failed": "28000 28P01 18 P1000",
  "no such record": "P0002 P2001 P2025",
  "deadlock detected": "40P01 ER_LOCK_DEADLOCK",
  "conflict with another transaction": "40001 112 P2034",
  "lock not available": "55P03 ER_LOCK_WAIT_TIMEOUT SQLITE_BUSY SQLITE_LOCKED",
  "an earlier statement of the transaction failed": "25P02",
  "write on a read-only connection": "25006 10107 SQLITE_READONLY",
  "query canceled or timed out":
    "57014 70100 ER_QUERY_TIMEOUT PROTOCOL_SEQUENCE_TIMEOUT 50 P1008 SQLITE_INTERRUPT QUERY_TIMEOUT",
  "connection ended by the server": "57P01 57P02 57P05 25P03",
  "server is not accepting connections": "57P03",
  "too many connections": "53300 ER_CON_COUNT_ERROR P2037",
  "disk full": "53100 SQLITE_FULL",
  "wrong number of parameters, or another protocol violation": "08P01",
  "exception raised by a routine": "P0001 45000",
  "timed out waiting for the pool": "P2024 QUEUE_TIMEOUT",
  "transaction could not start in time, or has expired": "P2028",
  "a parameter is undefined": "UNDEFINED_VALUE",
  "too many parameters": "MAX_PARAMETERS_EXCEEDED P2029",
  "connection ended by the client": "CONNECTION_ENDED CONNECTION_DESTROYED",
  "connection refused": "ECONNREFUSED",
  "connection lost": "ECONNRESET EPIPE PROTOCOL_CONNECTION_LOST CONNECTION_CLOSED P1017",
  "connection timed out": "ETIMEDOUT CONNECT_TIMEOUT P1002",
  "host not found": "ENOTFOUND EAI_AGAIN",
  "host unreachable": "EHOSTUNREACH ENETUNREACH P1001",
};

/** What the first two characters of any other SQLSTATE mean. */
const SQLSTATE_CLASSES: Readonly<Record<string, string>> = {
  "08": "connection failure",
  "0A": "feature not supported",
  "21": "wrong number of rows or columns",
  "22": "invalid data",
  "23": "constraint violation",
  "25": "invalid transaction state",
  "40": "transaction rolled back",
  "42": "invalid statement, or access denied",
  "53": "insufficient resources",
  "54": "limit exceeded",
  "55": "object not in the required state",
  "58": "system error",
  XX: "internal error",
};

/** What libraries say where they have no code. If a message has one of these, it is logged without the rest. */
const PHRASES: readonly string[] = [
  // pg and postgres.js
  "timeout exceeded when trying to connect",
  "Connection terminated due to connection timeout",
  "Connection terminated unexpectedly",
  "Connection terminated",
  "Query read timeout",
  "timeout expired",
  "Client has encountered a connection error and is not queryable",
  "Client was closed and is not queryable",
  "Client has already been connected",
  "Cannot use a pool after calling end on the pool",
  "Release called on client which has already been released",
  "The server does not support SSL connections",
  "client password must be a string",
  // mysql2
  "Pool is closed",
  "No connections available",
  "Queue limit reached",
  "Can't add new command when connection is in closed state",
  "Bind parameters must not contain undefined",
  // SQLite
  "UNIQUE constraint failed",
  "NOT NULL constraint failed",
  "FOREIGN KEY constraint failed",
  "CHECK constraint failed",
  "database is locked",
  "no such table",
  "no such column",
  "datatype mismatch",
  "attempt to write a readonly database",
  "Too few parameter values were provided",
  "Too many parameter values were provided",
  "Missing named parameter",
  "Unknown named parameter",
  "SQLite3 can only bind numbers, strings, bigints, buffers, and null",
  "Provided value cannot be bound to SQLite parameter",
  "The database connection is not open",
  "database is not open",
  // Redis and its clients
  "Operation against a key holding the wrong kind of value",
  "unknown command",
  "wrong number of arguments",
  "value is not an integer or out of range",
  "value is not a valid float",
  "invalid expire time",
  "no such key",
  "No matching script",
  "Authentication required",
  "invalid username-password pair",
  "You can't write against a read only replica",
  "command not allowed when used memory",
  "Reached the max retries per request limit",
  "Stream isn't writeable",
  "Connection is closed",
  "Connection timeout",
  "Command timed out",
  "Socket closed unexpectedly",
  "The client is closed",
  "The client is offline",
  // MongoDB and Mongoose
  "Server selection timed out",
  "Timed out while checking out a connection",
  "Client must be connected before running operations",
  "buffering timed out",
  "No document found",
  "No matching document found",
  // JSON.parse
  "not valid JSON",
  // Query builders and ORMs
  "Timeout acquiring a connection",
  "Defined query timeout",
  "Undefined binding(s) detected",
  "Transaction query already complete",
  "Operation timeout",
  "Could not find any entity",
  "syntax error",
];

/** The description of the first of `codes` that has one, or else of its class if it is a SQLSTATE. */
export function describeCodes(codes: readonly unknown[]): string | undefined {
  const entries = Object.entries(CODES);
  for (const code of codes) {
    const entry = entries.find(([, known]) => ` ${known} `.includes(` ${code} `));
    if (entry !== undefined) return entry[0];
  }
  const state = codes.find((code): code is string => typeof code === "string" && code.length === 5);
  return state && SQLSTATE_CLASSES[state.slice(0, 2)];
}

/** The known phrase that `message` has. */
export function describeMessage(message: string): string | undefined {
  return PHRASES.find((phrase) => message.includes(phrase));
}
