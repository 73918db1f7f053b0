# A workspace of its own, so that the root's `pnpm install` leaves these libraries out.
packages: []

# None needs its install script. Their binaries come in optional dependencies, and the tests use none of Prisma's.
# The one old better-sqlite3 is compiled by its test.
ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@parcel/watcher"
  - "@prisma/engines"
  - better-sqlite3
  - dtrace-provider
  - esbuild
  - msgpackr-extract
  - prisma
  - protobufjs
  - sharp
  - unrs-resolver
  - workerd
