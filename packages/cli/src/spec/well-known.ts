const DEVELOPERS = ["Alice", "Bob", "Charlie", "Dave", "Eve", "Ferdie", "One", "Two"];

/** The phrase that all the development keys come from, which is a key too. */
export const DEVELOPMENT_PHRASE =
  "bottom drive obey lake curtain smoke basket hold race lonely fit walk";

/** The secret URIs that everyone has. */
export const WELL_KNOWN_SECRETS: readonly string[] = [
  DEVELOPMENT_PHRASE,
  ...DEVELOPERS.flatMap((name) => [`//${name}`, `//${name}//stash`]),
];
