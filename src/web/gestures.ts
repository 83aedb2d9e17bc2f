/** What can be moved. Places are in pixels from the element's centre. */
export interface Movable {
  pan(x: number, y: number): void;
  zoom(factor: number, x?: number, y?: number): void;
  fit(): void;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP_PX = 60;
const PX_PER_WHEEL_LINE = 30;
/** How far the wheel turns for a zoom of e. A touchpad's pinch comes as a wheel with Ctrl. */
const WHEEL_PX = { plain: 400, pinch: 100 };

const KEYS: Record<string, (target: Movable) => void> = {
  "ArrowLeft": (target) => target.pan(PAN_STEP_PX, 0),
  "ArrowRight": (target) => target.pan(-PAN_STEP_PX, 0),
  "ArrowUp": (target) => target.pan(0, PAN_STEP_PX),
  "ArrowDown": (target) => target.pan(0, -PAN_STEP_PX),
  "+": (target) => target.zoom(ZOOM_STEP),
  "=": (target) => target.zoom(ZOOM_STEP),
  "-": (target) => target.zoom(1 / ZOOM_STEP),
  "0": (target) => target.fit(),
};

/** Pans and zooms `target` by the mouse, fingers and keys on `element`. */
export function followGestures(element: HTMLElement, target: Movable): void {
  const pointers = new Map<number, { x: number; y: number }>();
  function placeOf({ clientX, clientY }: MouseEvent): { x: number; y: number } {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: clientX - x - width / 2, y: clientY - y - height / 2 };
  }
  /** The middle of the first two pointers, and their distance. */
  function grip(): { x: number; y: number; span: number } {
    const [first, second = first] = pointers.values(), a = first!, b = second!;
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, span: Math.hypot(a.x - b.x, a.y - b.y) };
  }

  element.onpointerdown = (event) => {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, placeOf(event));
  };
  element.onpointermove = (event) => {
    if (!pointers.has(event.pointerId)) return;
    const before = grip();
    pointers.set(event.pointerId, placeOf(event));
    const { x, y, span } = grip();
    target.pan(x - before.x, y - before.y);
    if (span && before.span) target.zoom(span / before.span, x, y);
  };
  element.onpointerup = element.onpointercancel = ({ pointerId }) => pointers.delete(pointerId);
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    const turn = event.deltaY * (event.deltaMode ? PX_PER_WHEEL_LINE : 1),
      { x, y } = placeOf(event);
    target.zoom(Math.exp(-turn / WHEEL_PX[event.ctrlKey ? "pinch" : "plain"]), x, y);
  }, { passive: false });
  element.onkeydown = (event) => {
    // With these, the same keys belong to the browser.
    if (event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
    event.preventDefault();
    KEYS[event.key]!(target);
  };
}
