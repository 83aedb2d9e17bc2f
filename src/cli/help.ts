import { INPUT_FORMATS, OUTPUT_FORMATS, readerOf } from "../convert/formats.ts";

const READS = INPUT_FORMATS.flatMap((format) => readerOf(format).extensions)
  // A DWG is only recognised, to be named in an error.
  .filter((extension) => extension !== "dwg");

export const HELP: string =
  `lbrn2-to-svg: LightBurn projects to SVG, and between projects, SVG, DXF and PDF

Usage:
  lbrn2-to-svg IN [OUT]                 OUT's extension picks the format; - is standard input or output
  lbrn2-to-svg IN... --out-dir DIR      many files, or the projects in folders
  lbrn2-to-svg inspect IN               size, pages, layers, cut lengths and time
  lbrn2-to-svg check IN...              what would spoil the sheet
  lbrn2-to-svg densities CONFIG.json    Android drawables; or: densities IN... --dp N --out-dir DIR

  Reads:  ${READS.join(", ")}
  Writes: ${OUTPUT_FORMATS.join(", ")}

Examples:
  lbrn2-to-svg box.lbrn2                            writes box.svg
  lbrn2-to-svg box.lbrn2 cut.svg --output-only --tabs
  lbrn2-to-svg box.lbrn2 box.png --width 600 --background white
  lbrn2-to-svg box.lbrn2 --format dxf,pdf
  lbrn2-to-svg part.dxf part.lbrn2 --set 0:speed=10,power=80
  lbrn2-to-svg projects --out-dir previews --format png

What to draw:
  --layers LIST         only these layers, by index or name: 0,2,Engrave
  --output-only         only what the laser would run
  --tabs                leave a project's tabs as gaps in the cut
  --outlines            take fills as lines
  --page N|NAME|all     a page of a project or PDF; all writes name-1, name-2 and so on
  --font FILE|DIR       fonts to look in before the system's; may be repeated
  --margin MM           space around the drawing
  --stroke-width MM     the width of lines (0.05)

Files:
  --out-dir DIR         where outputs go; a folder's tree is mirrored
  --format LIST         one or more formats to write (svg; png for an SVG)
  --from LIST|all       what to take from folders: ${INPUT_FORMATS.join(", ")} (lbrn2)
  --overwrite           replace a project, or an SVG, DXF or PDF that another program wrote
  --jobs N              files converted at once (the number of cores)
  --skip-unchanged      leave outputs that are newer than their input

From SVG, DXF and PDF:
  --units UNIT          what the file's unit is: mm, cm, in, pt or px
  --password TEXT       for a locked PDF

Ready to cut:
  --set LAYER:LIST      set a layer, by name, index or colour; may be repeated:
                        Cut:speed=10,power=80,passes=2,mode=line
  --settings-from FILE  take the settings of a project's layers with the same colours
  --join MM             join ends that are this near (0.01 for DXF, else off)
  --dedupe              remove lines that lie on others

To SVG:
  --group-by group      keep the groups in place of the layers
  --precision N         decimals in coordinates (3)
  --animate             play the job

To DXF:
  --dxf-version V       R12, with arcs for curves, or 2000, with splines and hatches (R12)
  --tolerance MM        how far the arcs may be from a curve (0.01)

To PNG and APNG:
  --width PX, --height PX, --scale N, --dpi N       the size; never stretched
  --background COLOUR   any CSS colour (transparent)
  --fit content         crop to what is drawn
  --duration SECONDS    a job's length (8), or how much of an SVG to capture (one period)
  --fps N, --frame-ms N                             the pace (25 fps)
  --loops N             how often it plays; 0 is for ever

inspect and check:
  --json                print JSON
  --acceleration N      inspect: the machine's, in mm/s²
  --travel-speed N      inspect: between cuts, in mm/s
  --thumbnail FILE      inspect: save LightBurn's own preview, a PNG
  --bed WxH             check: the bed's size in mm, such as 400x300
  --mark FILE           check: draw the findings on an SVG or PNG

General:
  --strict              fail on any warning, and write nothing for that file
  -q, --quiet           print only warnings and errors
  -h, --help            print this
  -v, --version         print the version

Exit codes: 0 done, 1 usage, 2 read, 3 parse, 4 convert or findings, 5 write
`;
