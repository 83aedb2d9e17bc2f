// pdf.js skips what it cannot read, and says so only to `console.warn`. So while it works, we listen
// there: its own calls are taken and not printed, and everybody else's pass.

const PREFIX = "Warning: ";

/**
 * As a document's base address, this draws a complaint before anything else is read. From that one
 * we learn the place in the code that all of pdf.js's come from.
 */
export const TELLTALE = "lbrn2-to-svg";

let complainer: string | undefined;
let lastWork: Promise<unknown> = Promise.resolve();

/** Runs `work` once all earlier work has ended, and adds to its list what pdf.js complains of. */
export function listening<T>(work: (complaints: ReadonlySet<string>) => Promise<T>): Promise<T> {
  const result = lastWork.then(() => listenTo(work));
  lastWork = result.then(() => {}, () => {});
  return result;
}

async function listenTo<T>(work: (complaints: ReadonlySet<string>) => Promise<T>): Promise<T> {
  const complaints = new Set<string>();
  const print = console.warn;
  const listener = (...values: unknown[]): void => {
    const [text] = values;
    if (typeof text !== "string" || !text.startsWith(PREFIX)) return print.apply(console, values);
    const caller = new Error().stack?.match(/^.*:\d+:\d+\)?$/gm)?.[1];
    if (text.includes(`docBaseUrl: "${TELLTALE}"`)) complainer = caller;
    else if (caller === complainer) complaints.add(text.slice(PREFIX.length));
    else print.apply(console, values);
  };
  console.warn = listener;
  try {
    return await work(complaints);
  } finally {
    if (console.warn === listener) console.warn = print;
  }
}
