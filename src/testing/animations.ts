// One small animation for each feature, all on a page of 100 x 100 and moving within 2 seconds.

const svg = (content: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ` +
  `viewBox="0 0 100 100">${content}</svg>`;
const box = (inner: string, attributes = ""): string =>
  `<rect x="10" y="30" width="30" height="20" fill="teal" ${attributes}>${inner}</rect>`;
const slide = (attributes: string): string => `<animate attributeName="x" ${attributes}/>`;
const onBox = (inner: string): string => svg(box(inner));
const transform = (type: string, attributes: string): string =>
  `<animateTransform attributeName="transform" type="${type}" dur="2s" ${attributes}/>`;
const arrow = (attributes: string, inner = ""): string =>
  `<path d="M-15-12L20 0-15 12z"><animateMotion dur="2s" ${attributes}>${inner}</animateMotion></path>`;
const css = (rule: string, keyframes: string, content = box("")): string =>
  svg(`<style>rect,circle,path{${rule}}@keyframes k{${keyframes}}</style>${content}`);
const CURVE = "M20 80C20 0 80 0 80 50A20 20 0 0 1 50 70";
const RING = '<circle cx="50" cy="50" r="35" fill="none" stroke="navy" stroke-width="14"';
const MOVE = "to{transform:translate(55px,30px)}";

export const ANIMATIONS: Record<string, string> = {
  "from and to": onBox(slide('from="0" to="70" dur="2s"')),
  "to alone": onBox(slide('to="70" dur="2s"')),
  "by alone": onBox(slide('by="60" dur="2s"')),
  "from and by": onBox(slide('from="70" by="-60" dur="2s"')),
  "values and keyTimes": onBox(slide('values="0;70;20" keyTimes="0;.2;1" dur="2s"')),
  "keySplines": onBox(
    slide('values="0;70;0" calcMode="spline" keySplines=".9 0 .1 1; 0,1,0,1" dur="2s"'),
  ),
  "discrete": onBox(slide('values="0;70;30" calcMode="discrete" dur="2s"')),
  "paced": onBox(slide('values="0;10;70;60" calcMode="paced" dur="2s"')),
  "set": onBox('<set attributeName="fill" to="red" begin="0.5s" dur="0.8s"/>'),
  "visibility": onBox('<animate attributeName="visibility" values="visible;hidden" dur="2s"/>'),
  "a begin list": onBox(slide('to="70" begin="-0.2s; 00:01" dur="600ms"')),
  "id.begin and id.end": svg(
    box(slide('id="a" to="70" begin="0;b.end-0.1s" dur="0.5s"')) +
      box('<animate id="b" attributeName="y" to="80" begin="a.begin+0.3s" dur="0.6s"/>'),
  ),
  "end and freeze": onBox(slide('to="70" dur="2s" end="1s" fill="freeze"')),
  "repeatCount": onBox(slide('to="70" dur="0.5s" repeatCount="2.5" fill="freeze"')),
  "repeatDur": onBox(slide('to="70" dur="0.5s" repeatDur="1.2s"')),
  "additive": onBox(slide('to="30" dur="2s"') + slide('values="0;40;0" additive="sum" dur="1s"')),
  "accumulate": onBox(slide('from="0" to="20" dur="0.6s" repeatCount="3" accumulate="sum"')),
  "an href target": svg(
    box("", 'id="r"') + slide('href="#r" to="70" dur="2s"') +
      '<animate xlink:href="#r" attributeName="height" to="60" dur="2s"/>',
  ),
  "lengths": onBox('<animate attributeName="width" values="10%;20mm;0.2in" dur="2s"/>'),
  "lists": svg(
    '<polygon points="0 0 1 1 2 0"><animate attributeName="points" dur="2s" ' +
      'values="10,10 90,10 50,40; 50,90 10,20 90,60"/></polygon>',
  ),
  "colours": onBox(
    '<animate attributeName="fill" values="red;#00f;hsl(120,100%,40%)" dur="2s"/>' +
      '<animate attributeName="opacity" to="0.4" dur="2s"/>',
  ),
  "a gradient's stop": svg(
    '<linearGradient id="g"><stop stop-color="red"><animate attributeName="stop-color" to="lime" ' +
      'dur="2s"/></stop><stop offset="1"/></linearGradient><circle r="90" fill="url(#g)"/>',
  ),
  "path data": svg(
    '<path><animate attributeName="d" dur="2s" ' +
      'values="M10 10Q50 90 90 10z;M10 90Q50-50 90 60z"/></path>',
  ),
  "the viewBox": svg(`<animate attributeName="viewBox" to="0 20 50 50" dur="2s"/>${box("")}`),
  "translate and scale": onBox(
    transform("translate", 'to="20 -30"') + transform("scale", 'values="1;1.5 2" additive="sum"'),
  ),
  "rotate": onBox(transform("rotate", 'from="0 50 50" to="360 50 50"')),
  "skew": onBox(transform("skewX", 'to="45"') + transform("skewY", 'by="30"')),
  "motion on a path": svg(arrow(`path="${CURVE}" rotate="auto"`)),
  "motion on an mpath": svg(
    `<path id="p" d="${CURVE}" fill="none"/>${
      arrow('rotate="auto-reverse"', '<mpath href="#p"/>')
    }`,
  ),
  "motion by keyPoints": svg(
    arrow(`path="${CURVE}" keyPoints="1;0.2;0.6" keyTimes="0;.7;1" calcMode="linear"`),
  ),
  "motion through values": svg(arrow('values="20,20;80,20;80,40;20,80"')),
  "CSS opacity": css("animation:k 2s linear", "50%{opacity:0}"),
  "CSS colours": css("animation:k 2s linear", "50%{fill:transparent}to{fill:rgb(255 0 0)}"),
  "CSS stroke": css(
    "animation:k 2s ease-in-out",
    "from{stroke-dasharray:10 220}to{stroke-dasharray:150 220;stroke-dashoffset:-60;stroke-width:25}",
    `${RING}/>`,
  ),
  "CSS dashes with pathLength": css(
    "stroke-dasharray:1;animation:k 2s linear",
    "to{stroke-dashoffset:1}",
    `${RING} pathLength="1"/>`,
  ),
  "CSS geometry": css("animation:k 2s ease-out", "to{x:50px;y:0;height:90px;rx:15px}"),
  "CSS cubic-bezier": css("animation:k 2s cubic-bezier(.3,-.4,.6,1.4)", MOVE),
  "CSS steps": css("animation:k 2s steps(3)", MOVE),
  "CSS steps with a jump": css("animation:k 2s steps(3,jump-both)", MOVE),
  "CSS easing in a keyframe": css(
    "animation:k 2s linear",
    "40%{transform:translateX(60px);animation-timing-function:ease-in}",
  ),
  "CSS delay and fill mode": css("animation:k .8s .6s both", `from{opacity:.3}${MOVE}`),
  "CSS direction and count": css("animation:k .7s -.2s 2.5 alternate-reverse forwards", MOVE),
  "CSS longhands and variables": css(
    "--t:1s;animation-name:k;animation-duration:calc(2 * var(--t));animation-direction:reverse",
    MOVE,
  ),
  "CSS with two animations": css(
    "animation:k 2s,j 1s infinite}@keyframes j{to{fill:red}",
    MOVE,
  ),
  "CSS transform-origin": css(
    "transform-origin:50% 40px;animation:k 2s linear",
    "to{transform:rotate(1turn) scale(.5)}",
  ),
  "CSS transform-box": css(
    "transform-box:fill-box;transform-origin:right bottom;animation:k 2s linear",
    "to{transform:translate(50%,100%) rotate(170deg)}",
  ),
  "CSS transforms that differ in kind": css(
    "animation:k 2s linear",
    "from{transform:scale(2,1)}to{transform:translate(70px,0) rotate(50deg)}",
  ),
  "CSS rotate and scale": css(
    "transform-origin:center;animation:k 2s",
    "to{rotate:200deg;scale:1.2}",
  ),
};
