packages:
  - packages/*
  - apps/*
  - docs/examples/*
  # Tests that need higher layers list them in a manifest of their own, so that no cycle arises.
  - packages/*/test
  - apps/*/test
  - tests/*
  - tools
  - tools/test-support

# Lets `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

overrides:
  # as-pect's transform is tied to this compiler's syntax tree, and would otherwise load its own.
  assemblyscript: 0.28.9
  # as-scale-codec lists its test tools as dependencies. Hoisted, its old loader breaks as-pect.
  "as-scale-codec>@as-pect/assembly": "-"
  "as-scale-codec>@as-pect/cli": "-"
  "as-scale-codec>@as-pect/core": "-"
  "as-scale-codec>@assemblyscript/loader": "-"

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
