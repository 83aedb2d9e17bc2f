/** A smaller buffer costs little, and may be a pool that other arrays share. */
const LEAST_BYTES = 1 << 17;

let nowhere: MessagePort | undefined;

/**
 * Frees the memory of arrays that nothing will read again. Left to the collector, each picture gets
 * fresh pages from the system, which takes longer than filling them does.
 */
export function release(...arrays: Uint8Array[]): void {
  for (const array of arrays) {
    const buffer = array.buffer as ArrayBuffer & { transfer?(length: number): unknown };
    if (buffer.byteLength < LEAST_BYTES) continue;
    if (buffer.transfer) buffer.transfer(0);
    // Node 20 has no `transfer`, but frees what is sent to a closed port.
    else (nowhere ??= closedPort()).postMessage(0, [buffer]);
  }
}

function closedPort(): MessagePort {
  const { port1 } = new MessageChannel();
  port1.close();
  return port1;
}
