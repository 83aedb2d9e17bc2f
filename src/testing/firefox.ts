// Drives a stock Firefox through WebDriver BiDi. Playwright needs a build of its own.
import fs from "node:fs";
import path from "node:path";
import { inFolder } from "./folder.ts";
import { findProgram } from "./programs.ts";

/** The browser that `FIREFOX` names, or one on the PATH. */
export const FIREFOX: string | undefined = findProgram("FIREFOX", ["firefox-esr", "firefox"]);

const PATIENCE_MS = 120_000;
const POLL_MS = 100;

export interface Tab {
  goto(url: string): Promise<void>;
  /** Picks a file in an `<input>`. */
  pick(selector: string, file: string): Promise<void>;
  /** The value of an expression, which must be a string, number or boolean. */
  evaluate(expression: string): Promise<unknown>;
  waitFor(expression: string): Promise<void>;
  /** Waits until a file of this name has been saved. */
  downloaded(name: string): Promise<Uint8Array>;
}

/** The protocol's results have many shapes. */
// deno-lint-ignore no-explicit-any
type Send = (method: string, params: object) => Promise<any>;

export function withFirefox(use: (tab: Tab) => Promise<void>): Promise<void> {
  return inFolder({}, async (profile) => {
    const downloads = path.join(profile, "downloads");
    fs.mkdirSync(downloads);
    const preferences = { "browser.download.dir": downloads, "browser.download.folderList": 2 };
    const lines = Object.entries(preferences)
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
    fs.writeFileSync(path.join(profile, "user.js"), lines.join(""));
    await using firefox = new Deno.Command(FIREFOX!, {
      args: ["--headless", "--no-remote", "--remote-debugging-port=0", "--profile", profile],
      // In a container, the home folder may be another user's, and Firefox then refuses to start.
      env: { HOME: profile },
      stdout: "null",
      stderr: "null",
    }).spawn();
    const send = await connect(await written(path.join(profile, "WebDriverBiDiServer.json")));
    await send("session.new", { capabilities: {} });
    await use(await openTab(send, downloads));
    await send("browser.close", {});
    await firefox.status;
  });
}

async function connect(address: Uint8Array): Promise<Send> {
  const { ws_port: port } = JSON.parse(new TextDecoder().decode(address));
  const socket = new WebSocket(`ws://127.0.0.1:${port}/session`);
  await new Promise((onopen, onerror) => Object.assign(socket, { onopen, onerror }));
  let count = 0;
  // One command is sent at a time, and no event is asked for, so each message is the answer.
  return (method, params) =>
    new Promise((resolve, reject) => {
      socket.onclose = () => reject(new Error(`Firefox ended during ${method}`));
      socket.onmessage = ({ data }) => {
        const { result, error, message } = JSON.parse(data);
        if (error) reject(new Error(`${method} failed: ${message}`));
        else resolve(result);
      };
      socket.send(JSON.stringify({ id: ++count, method, params }));
    });
}

async function openTab(send: Send, downloads: string): Promise<Tab> {
  const { context } = await send("browsingContext.create", { type: "tab" });

  async function remoteValue(expression: string): Promise<{ value?: unknown }> {
    const params = { expression, target: { context }, awaitPromise: true, userActivation: true };
    const { result, exceptionDetails } = await send("script.evaluate", params);
    if (exceptionDetails) throw new Error(`${expression} threw ${exceptionDetails.text}`);
    return result;
  }

  return {
    goto: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    async pick(selector, file) {
      const element = await remoteValue(`document.querySelector(${JSON.stringify(selector)})`);
      await send("input.setFiles", { context, element, files: [file] });
    },
    evaluate: async (expression) => (await remoteValue(expression)).value,
    waitFor: (expression) => until(expression, async () => (await remoteValue(expression)).value),
    downloaded: (name) => written(path.join(downloads, name)),
  };
}

/** Firefox makes a file empty, and later gives it all of its content at once. */
async function written(file: string): Promise<Uint8Array> {
  await until(file, () => fs.statSync(file, { throwIfNoEntry: false })?.size);
  return fs.readFileSync(file);
}

async function until(what: string, isReady: () => unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!await isReady()) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
