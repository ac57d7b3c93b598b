// Loaded into a measured process, to tell its parent what it has used. It is plain JavaScript, since
// a TypeScript loader would add to the figures.
process.on("message", () => {
  const { user, system } = process.cpuUsage();
  process.send?.({
    cpuMilliseconds: (user + system) / 1000,
    residentBytes: process.memoryUsage.rss(),
  });
});
process.channel?.unref();
