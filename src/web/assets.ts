// Where the build puts what the page fetches.
export const EXAMPLE_FILE = "example.lbrn2";
/** Beside the worker. It holds copies of the files that the library reads from its dependencies. */
export const PACKAGES_FOLDER = "packages/";
