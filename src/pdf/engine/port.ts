import type { Budget } from "./budget.ts";
import type { OperatorList, Pixels } from "./pdfjs.ts";

interface Message {
  readonly action?: string;
  /** For an object: its id, and at the end its type and itself. */
  readonly data?: unknown;
  readonly chunk?: OperatorList;
  readonly streamId?: number;
  readonly reason?: Error;
}

type Listener = (event: { data: Message }) => void;

/**
 * Joins pdf.js's two halves in one thread. Their own link copies every message, which takes longer
 * than parsing does, and it has no place to count what a page brings.
 */
export class Port {
  /** What the page that is being read may still take. */
  budget: Budget | undefined;
  /** Why a list of operators ended early. pdf.js hands such a list over as if it were whole. */
  failure: Error | undefined;
  readonly #listeners = new Set<Listener>();

  addEventListener(
    _type: "message",
    listener: Listener,
    { signal }: { signal: AbortSignal },
  ): void {
    this.#listeners.add(listener);
    signal.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  postMessage(message: Message): void {
    const event = { data: this.#inspected(message) };
    Promise.resolve().then(() => this.#listeners.forEach((listener) => listener(event)));
  }

  #inspected(message: Message): Message {
    const { action, chunk, data, reason, streamId } = message;
    if (streamId && reason) this.failure = reason;
    if (action === "obj" || action === "commonobj") {
      const [type, pixels] = (data as unknown[]).slice(-2) as [string, Pixels | null];
      if (type === "Image" && pixels) {
        this.budget?.spend("pagePixels", pixels.width * pixels.height);
      }
    }
    if (!chunk) return message;
    this.budget?.spendOn(chunk);
    // The sender empties these two arrays, and fills them again.
    const copy = { ...chunk, fnArray: [...chunk.fnArray], argsArray: [...chunk.argsArray] };
    return { ...message, chunk: copy };
  }
}
