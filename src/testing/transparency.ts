/** SVGs of 10 x 10 with the RGBA that pixel 5, 5 must have, for each way of being transparent. */
export const TRANSPARENCY: { name: string; svg: string; background?: string; rgba: number[] }[] = ([
  ["nothing", "", [0, 0, 0, 0]],
  ["opacity", '<rect width="10" height="10" fill="#f80" opacity=".5"/>', [255, 136, 0, 128]],
  ["fill-opacity", '<circle r="20" fill="white" fill-opacity=".1"/>', [255, 255, 255, 26]],
  ["rgba", '<circle r="20" fill="rgba(0,200,255,.25)"/>', [0, 200, 255, 64]],
  ["a newer colour", '<circle r="20" style="fill:rgb(0 200 255 / 50%)"/>', [0, 200, 255, 128]],
  ["a group", '<g opacity=".5" fill="red"><circle r="20"/><circle r="20"/></g>', [255, 0, 0, 128]],
  [
    "a gradient",
    '<linearGradient id="g"><stop stop-color="white"/><stop offset="1" stop-color="white" ' +
    'stop-opacity="0"/></linearGradient><rect width="11" height="10" fill="url(#g)"/>',
    [255, 255, 255, 128],
  ],
  [
    "a mask",
    '<mask id="m"><circle r="20" fill="#808080"/></mask><circle r="20" fill="lime" mask="url(#m)"/>',
    [0, 255, 0, 128],
  ],
  [
    "a clip",
    '<clipPath id="c"><circle r="4"/></clipPath><circle r="20" clip-path="url(#c)"/>',
    [0, 0, 0, 0],
  ],
  ["a soft edge", '<rect width="5.5" height="10" fill="white"/>', [255, 255, 255, 128]],
  ["a background", '<circle r="20" fill="red" opacity=".5"/>', [255, 127, 127, 255], "white"],
  [
    "a clear background",
    '<circle r="20" fill="red" opacity=".5"/>',
    [170, 0, 85, 192],
    "#0000ff80",
  ],
  ["any CSS colour", "", [102, 51, 153, 255], "RebeccaPurple"],
] as [string, string, number[], string?][]).map(([name, content, rgba, background]) => ({
  name,
  svg: `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10">${content}</svg>`,
  background,
  rgba,
}));
