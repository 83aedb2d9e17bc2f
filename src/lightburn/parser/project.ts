// A project as plain data, under the names that its file uses.
import type { Matrix } from "../../geometry/matrix.ts";
import type { Warning } from "../../base/warnings.ts";

/** A parsed `.lbrn2` or `.lbrn` file. It survives JSON, and edits to it show in the output. */
export interface LightBurnProjectFile {
  /** The file's root element. */
  LightBurnProject: Lbrn2Project;
  /** What the parser found amiss outside the shapes, if anything. Drawing passes these on. */
  warnings?: Warning[];
}

/** A project's settings and shapes. */
export interface Lbrn2Project {
  /** The version of LightBurn that saved it, or `""`. */
  AppVersion: string;
  /** The version of the format, or `""`. */
  FormatVersion: string;
  /** Whether the machine's origin is on the right. */
  MirrorX: boolean;
  /** Whether the machine's origin is at the back. */
  MirrorY: boolean;
  /** The machine that it was made for. */
  DeviceName?: string;
  /** The material's thickness in mm. */
  MaterialHeight?: number;
  /** The author's notes. */
  Notes?: string;
  /** LightBurn's own preview, a PNG in base64. */
  Thumbnail?: string;
  /** The page that was open, from 0. */
  CurrentPage?: number;
  /** The name of the first page, which holds the shapes that are on no other. */
  Page0Name?: string;
  /** The layers, those for pictures included. */
  CutSetting: Lbrn2CutSetting[];
  /** The shapes outside any group, and a group for each page after the first. */
  Shape: Lbrn2Shape[];
}

/** A project to draw: a parsed one, or one made by hand, which may leave parts out. */
export interface Lbrn2ProjectInput {
  /** As in a parsed project, but a single layer or shape needs no list around it. */
  LightBurnProject: Partial<Omit<Lbrn2Project, "CutSetting" | "Shape">> & {
    CutSetting?: Lbrn2CutSetting[] | Lbrn2CutSetting;
    Shape?: Lbrn2Shape[] | Lbrn2Shape;
  };
  /** What the parser found amiss. */
  warnings?: Warning[];
}

/** What the laser does in one run over a layer. Every setting of the file is here, by its name. */
export interface Lbrn2LaserSettings {
  /** `Cut`, `Scan`, `Scan+Cut`, `Offset`, `Tool` or `Image`. */
  type?: string;
  /** In mm/s. */
  speed?: number;
  /** In percent. */
  maxPower?: number;
  /** In percent. */
  minPower?: number;
  /** How many times it is run. */
  numPasses?: number;
  /** The distance between the lines of a fill, in mm. */
  interval?: number;
  /** The direction of those lines, in degrees. */
  angle?: number;
  /** Whether the laser runs the layer. The default is true. */
  doOutput?: boolean;
  /** Whether the laser makes this one of the layer's runs. The default is true. */
  suboutput?: boolean;
  /** Whether the shapes' tabs are left uncut. */
  tabsEnabled?: boolean;
  /** The length of a tab in mm. The default is 0.5. */
  tabSize?: number;
  /** Any other setting, as a number, boolean or string. */
  [setting: string]: unknown;
}

/** A layer. */
export interface Lbrn2CutSetting extends Lbrn2LaserSettings {
  /** What shapes name in `CutIndex`. A layer of type `Image` can share it with another. */
  index: number;
  /** The layer's name. */
  name: string;
  /** Its place in the job. */
  priority?: number;
  /** Whether it is hidden, which does not stop the laser from running it. */
  hide?: boolean;
  /** How many times all of its runs are made. */
  globalRepeat?: number;
  /** Further runs over the same shapes. */
  SubLayer?: Lbrn2LaserSettings[];
  /** For callers to set: a CSS colour, in place of LightBurn's for this index. */
  color?: string;
  /** For callers to set: the lines' width, in mm or with a unit such as `"0.2mm"`. */
  strokeWidth?: string | number;
}

/** A shape's matrix. */
export type Lbrn2XForm = Matrix;

/** A vertex. Its handles are absolute. */
export interface Lbrn2Vec2 {
  /** The vertex's x. */
  x: number;
  /** The vertex's y. */
  y: number;
  /** The x of the handle that leaves it. */
  c0x?: number;
  /** The y of the handle that leaves it. */
  c0y?: number;
  /** The x of the handle that arrives at it. */
  c1x?: number;
  /** The y of the handle that arrives at it. */
  c1y?: number;
}

/** A line or a cubic curve between two vertices. */
export interface PathPrimitiveIR {
  /** Which of the two it is. */
  type: "Line" | "Bezier";
  /** The index of its first vertex. */
  startIdx: number;
  /** The index of its last vertex. */
  endIdx: number;
}

/** What every shape has. */
export interface Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: string;
  /** The index of its layer. */
  CutIndex: number;
  /** Maps the shape into its group, or the project. Without it, the shape stays as it is. */
  XForm?: Lbrn2XForm;
  /** The matrix as the file spells it. Drawing does not read it. */
  XFormVal: string;
  /** The number under which its vertices are shared. */
  VertID?: number;
  /** The number under which its primitives are shared. */
  PrimID?: number;
  /** Its place in the job. */
  CutOrder?: number;
  /** Its share of the layer's power, in percent. */
  PowerScale?: number;
  /** Where the cut is left unbroken, in the shape's own coordinates. */
  Tabs?: Lbrn2Vec2[];
  /** Attributes and elements that the parser does not know, and that may change the drawing. */
  Unread?: string[];
}

/** A rectangle around the origin. */
export interface Lbrn2Rect extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Rect";
  /** Its width. */
  W: number;
  /** Its height. */
  H: number;
  /** Its corners' radius. */
  Cr: number;
}

/** An ellipse around the origin. */
export interface Lbrn2Ellipse extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Ellipse";
  /** Its radius in x. */
  Rx: number;
  /** Its radius in y. */
  Ry: number;
}

/** A regular polygon around the origin. */
export interface Lbrn2Polygon extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Polygon";
  /** The radius in x of the ellipse through its corners. */
  Rx: number;
  /** The radius in y of that ellipse. */
  Ry: number;
  /** The number of its sides. */
  N: number;
}

/** A star around the origin, with a point towards -Y. */
export interface Lbrn2Star extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Star";
  /** The radius in x of the ellipse through its points. */
  Rx: number;
  /** The radius in y of that ellipse. */
  Ry: number;
  /** The number of its points. */
  N: number;
  /** How far out its inner corners lie, as a share of those radii. */
  Ra: number;
  /** How much its sides bulge; 0 for straight ones. */
  Bu?: number;
}

/** A free outline, or the stored outline of a text. */
export interface Lbrn2Path extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Path";
  /** The vertices as the file spells them, or `""`. Drawing does not read it. */
  VertList: string;
  /** The primitives as the file spells them, or `""`. Drawing does not read it. */
  PrimList: string;
  /** The vertices: the shape's own copy, even where the file shares them. */
  parsedVerts?: Lbrn2Vec2[];
  /** The lines and curves: the shape's own copy, even where the file shares them. */
  parsedPrimitives?: PathPrimitiveIR[];
  /** The text that this is the outline of. */
  Text?: Lbrn2TextStyle;
}

/** Shapes that move together. Each has a layer of its own. */
export interface Lbrn2Group extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Group";
  /** The shapes in it. */
  Children: Lbrn2Shape[];
  /** Set if it is a page of the project, and no group. */
  SubType?: "Page";
  /** A page's name. */
  Name?: string;
}

/** A picture around the origin. */
export interface Lbrn2Bitmap extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Bitmap";
  /** Its width. */
  W: number;
  /** Its height. */
  H: number;
  /** The picture in base64, even where the file shares it; `""` if the file has none. */
  Data: string;
  /** Where the picture came from. It is never opened. */
  File?: string;
  /** The number under which the picture is shared. */
  SourceHash?: number;
  /** An adjustment; 1 changes nothing. */
  Gamma?: number;
  /** An adjustment; 0 changes nothing. */
  Contrast?: number;
  /** An adjustment; 0 changes nothing. */
  Brightness?: number;
  /** How much it is sharpened. */
  EnhanceAmount?: number;
  /** How far the sharpening reaches. */
  EnhanceRadius?: number;
  /** How much noise the sharpening passes over. */
  EnhanceDenoise?: number;
}

/** A text's string and how it is set. */
export interface Lbrn2TextStyle {
  /** The string, with `\n` between lines. */
  Str: string;
  /** A Qt font description: the family first, the weight fifth. */
  Font: string;
  /** The em size. */
  H: number;
  /** Extra space between letters, in percent of the size. */
  LS?: number;
  /** Extra space between lines, in percent of the font's own line spacing. */
  LnS?: number;
  /** 0 for left, 1 for centre, 2 for right. */
  Ah?: number;
  /** 0 for top, 1 for middle, 2 for bottom. */
  Av?: number;
  /** Whether it is bold. */
  Bold?: boolean;
  /** Whether it is italic. */
  Italic?: boolean;
  /** Whether it is set in capitals. */
  ForceCase?: boolean;
  /** Whether overlapping letters are joined. */
  Weld?: boolean;
  /** The width that it is shrunk to if it is wider; 0 for none. */
  MaxWidth?: number;
  /** Not 0 if LightBurn replaces the string with a date, serial number or setting at run time. */
  Eval?: number;
}

/** A text with no stored outline. One that has an outline is an {@linkcode Lbrn2Path}. */
export interface Lbrn2Text extends Lbrn2ShapeBase, Lbrn2TextStyle {
  /** Tells the kinds of shape apart. */
  Type: "Text";
}

/** A QR code around the origin. */
export interface Lbrn2QrCode extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "QrCode";
  /** Its width. */
  W: number;
  /** Its height. */
  H: number;
  /** What it says. */
  Content: string;
  /** From 0, the lowest level, to 3. */
  ErrorCorrection?: number;
  /** Not 0 if LightBurn replaces the content at run time. */
  Eval?: number;
}

/** Holds the place of a shape that is broken or of an unknown type. Drawing warns of it. */
export interface Lbrn2Unreadable extends Lbrn2ShapeBase {
  /** Tells the kinds of shape apart. */
  Type: "Unreadable";
  /** The type that the file gives it. */
  StatedType: string;
  /** What is wrong with it. Missing when only its type is unknown. */
  Problem?: string;
}

/** Any shape. Later releases may add types. */
export type Lbrn2Shape =
  | Lbrn2Rect
  | Lbrn2Ellipse
  | Lbrn2Polygon
  | Lbrn2Star
  | Lbrn2Path
  | Lbrn2Group
  | Lbrn2Bitmap
  | Lbrn2Text
  | Lbrn2QrCode
  | Lbrn2Unreadable;
