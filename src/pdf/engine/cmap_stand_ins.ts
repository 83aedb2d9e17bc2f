/** pdf.js asks this for the files that a full viewer ships with: fonts, and tables of characters. */
export class CmapStandIns {
  fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    // These only say which character a glyph is. An embedded font is drawn without knowing that.
    if (/^Adobe-\w+-UCS2$/.test(filename)) return Promise.resolve(new Uint8Array());
    return Promise.reject(new Error(`the character table ${filename} is not at hand`));
  }
}
