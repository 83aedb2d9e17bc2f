export const HELP = `lbrn2-to-svg: LightBurn projects to SVG, and any SVG to PNG or animated PNG

Usage:
  lbrn2-to-svg IN [OUT]                 OUT's extension picks the format; - is standard input or output
  lbrn2-to-svg IN... --out-dir DIR      many files, or the projects in folders
  lbrn2-to-svg inspect IN               size, layers, cut lengths and warnings
  lbrn2-to-svg densities CONFIG.json    Android drawables; or: densities IN... --dp N --out-dir DIR

Examples:
  lbrn2-to-svg box.lbrn2                            writes box.svg
  lbrn2-to-svg box.lbrn2 cut.svg --output-only --tabs
  lbrn2-to-svg box.lbrn2 box.png --width 600 --background white
  lbrn2-to-svg box.lbrn2 job.svg --animate
  lbrn2-to-svg spinner.svg spinner.apng --width 96
  lbrn2-to-svg projects --out-dir previews --format png

What to draw:
  --layers LIST         only these layers, by index or name: 0,2,Engrave
  --output-only         only what the laser would run
  --tabs                leave tabs as gaps in the cut
  --outlines            draw fills as lines
  --font FILE|DIR       fonts to look in before the system's; may be repeated
  --margin MM           space around the drawing
  --stroke-width MM     the width of lines (0.05)

SVG:
  --group-by group      keep the project's groups in place of its layers
  --precision N         decimals in coordinates (3)
  --animate             play the job

PNG and APNG:
  --width PX, --height PX, --scale N, --dpi N       the size; never stretched
  --background COLOUR   any CSS colour (transparent)
  --fit content         crop to what is drawn

Animation:
  --duration SECONDS    a job's length (8), or how much of an SVG to capture (one period)
  --fps N, --frame-ms N                             the pace (25 fps)
  --loops N             how often it plays; 0 is for ever

Files:
  --out-dir DIR         where outputs go; a folder's tree is mirrored
  --format FORMAT       svg, svgz, png or apng (svg for a project, png for an SVG)
  --jobs N              files converted at once (the number of cores)
  --skip-unchanged      leave outputs that are newer than their input

inspect:
  --json                print the report as JSON
  --thumbnail FILE      save LightBurn's own preview, a PNG

General:
  --strict              fail on any warning, and write nothing for that file
  -q, --quiet           print only warnings and errors
  -h, --help            print this
  -v, --version         print the version

Exit codes: 0 done, 1 usage, 2 read, 3 parse, 4 convert, 5 write
`;
