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
