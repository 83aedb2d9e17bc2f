// Does all the converting, off the page's thread. Each format's code loads when a job needs it.
import type { ConversionError } from "../../base/errors.ts";
import { usePackageCopies } from "../../base/package_file.ts";
import { PACKAGES_FOLDER } from "../assets.ts";
import type { Jobs, Reply, Request } from "../messages.ts";
import { download, zip } from "./download.ts";
import { bytesOf } from "./reading.ts";
import { summarise } from "./summarise.ts";
import { view } from "./view.ts";

usePackageCopies(new URL(PACKAGES_FOLDER, location.href));

const reply = (message: Reply): void => postMessage(message);
const onProgress = (done: number, total: number): void => reply({ progress: done / total });

const jobs: Jobs = {
  summarise,
  view,
  assess: async (task) => (await import("./assess.ts")).assess(task),
  download: (task, output) => download(task, output, onProgress),
  zip: (tasks, output) => zip(tasks, output, onProgress),
  async checkFont(font) {
    await (await import("../../fonts/load_fonts.ts")).loadFonts([await bytesOf(font)]);
  },
};

onmessage = async ({ data: { job, args } }: MessageEvent<Request>): Promise<void> => {
  try {
    reply({ result: await Reflect.apply(jobs[job], jobs, args) });
  } catch (error) {
    const { message, code } = error as ConversionError;
    reply({ error: message, code });
  }
};
