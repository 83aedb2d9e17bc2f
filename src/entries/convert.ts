/**
 * Any format to any other, in one call that loads only what the job needs.
 *
 * @module
 */

export { convert, readDrawing } from "../convert/convert.ts";
export type {
  ConversionOptions,
  InputFormat,
  LayerEdit,
  OutputFormat,
  ReadOptions,
  WriteOptions,
} from "../convert/options.ts";
