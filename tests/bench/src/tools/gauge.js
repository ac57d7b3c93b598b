// Loaded into a measured process, to tell its parent what it has used. It is plain JavaScript, since
// a TypeScript loader would add to the figures.
process.on("message", (request) => {
  if (request === "held") {
    // A buffer's memory is counted as free only by the collection after the one that found it dead.
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    process.send?.(heapUsed + external);
    return;
  }
  const { user, system } = process.cpuUsage();
  process.send?.({
    cpuMilliseconds: (user + system) / 1000,
    residentBytes: process.memoryUsage.rss(),
  });
});
process.channel?.unref();
