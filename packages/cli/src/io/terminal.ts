// A command's result goes to standard output, and all else to standard error.
import picocolors from "picocolors";

export type Colors = ReturnType<typeof picocolors.createColors>;

export const CLEAR_LINE = "\r\x1b[2K";

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  // A pipe has no such property, and picocolors takes `undefined` to mean that it may choose.
  return stream.isTTY === true && process.env.TERM !== "dumb";
}

export function colorsOf(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(isTerminal(stream) && !process.env.NO_COLOR);
}

/** Text from a file, with the characters that would steer a terminal spelled out. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** Prints a result. A reader that stops early, as `head` does, is no failure. */
export function print(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // The stream reports a failure twice: to the callback, and as an event that must be heard.
    const ignore = (): void => {};
    process.stdout.once("error", ignore);
    process.stdout.write(`${text}\n`, (error?: NodeJS.ErrnoException | null) => {
      if (!error) process.stdout.off("error", ignore);
      if (error && error.code !== "EPIPE") reject(error);
      else resolve();
    });
  });
}

export function printJson(value: unknown): Promise<void> {
  return print(JSON.stringify(value, null, 2));
}

export function warn(text: string): void {
  process.stderr.write(`${colorsOf(process.stderr).yellow("Warning:")} ${printable(text)}\n`);
}

/** Prints a warning of the builder, which has its own heading and several lines. */
export function printBuildWarning({ message }: { readonly message: string }): void {
  process.stderr.write(`${message}\n\n`);
}

/** On a terminal, keeps what `run` last said it is doing on one line, and then clears the line. */
export async function withProgress<T>(
  run: (show: (step: string) => void) => Promise<T>,
): Promise<T> {
  if (!isTerminal(process.stderr)) return run(() => {});
  try {
    return await run((step) => process.stderr.write(`${CLEAR_LINE}${step}`));
  } finally {
    process.stderr.write(CLEAR_LINE);
  }
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}

/** The start and the end of a text that is too long for a line. */
export function abridged(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 9)}…${text.slice(-8)}`;
}
