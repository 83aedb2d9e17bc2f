/**
 * A global that a worker sets before it imports `cli.ts`. With the command as its own worker, there
 * is no second file to find, whether it runs from source, from JSR or from a bundle.
 */
export const WORKER_MARK = "lbrn2ToSvgWorker";
