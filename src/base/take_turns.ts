/**
 * For a long loop to await in each round. Once it has kept the thread for `turnMs`, other work gets
 * a turn, such as a key press or Ctrl-C.
 */
export function takeTurns(turnMs: number): () => Promise<void> {
  let turnStart = Date.now();
  return async () => {
    if (Date.now() - turnStart < turnMs) return;
    await new Promise((resume) => setTimeout(resume));
    turnStart = Date.now();
  };
}
