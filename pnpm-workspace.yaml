packages:
  - packages/*
  - apps/*
  - tests/*
  - tools

# Lets `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

overrides:
  # as-pect's transform is tied to this compiler's syntax tree, and would otherwise load its own.
  assemblyscript: 0.28.9

ignoredBuiltDependencies:
  - glob-promise
  - nx
  - esbuild
  - lmdb
  - msgpackr-extract

packageExtensions:
  # PAPI's proxy imports this without declaring it, and would get the old copy that polkadot.js brings.
  "@polkadot-api/json-rpc-provider-proxy@^0.4.0":
    dependencies:
      "@polkadot-api/json-rpc-provider": 0.2.0
