// What pdf.js uses, and Node 20 and older browsers lack. Nothing that the runtime has is replaced.

type Test = (item: unknown) => unknown;

const ITERATOR_HELPERS = {
  toArray(this: Iterable<unknown>): unknown[] {
    return [...this];
  },
  filter(this: Iterable<unknown>, test: Test): Iterator<unknown> {
    return [...this].filter(test).values();
  },
  find(this: Iterable<unknown>, test: Test): unknown {
    return [...this].find(test);
  },
  some(this: Iterable<unknown>, test: Test): boolean {
    return [...this].some(test);
  },
};

/** Comes before pdf.js is imported. */
export function addPolyfills(): void {
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  function Iterator(): void {}
  Iterator.prototype = iteratorPrototype;
  addMissing(globalThis, { Iterator });
  addMissing(iteratorPrototype, ITERATOR_HELPERS);
  // Without this one, every font fails and text vanishes.
  addMissing(ArrayBuffer.prototype, { transferToFixedLength });
  addMissing(URL, { parse: parseUrl });
}

function addMissing(target: object, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    if (name in target) continue;
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

function transferToFixedLength(this: ArrayBuffer, length: number = this.byteLength): ArrayBuffer {
  const moved = new Uint8Array(structuredClone(this, { transfer: [this] }));
  const resized = new Uint8Array(length);
  resized.set(moved.subarray(0, length));
  return resized.buffer;
}

function parseUrl(address: string, base?: string): URL | null {
  try {
    return new URL(address, base);
  } catch {
    return null;
  }
}
