// Clicks, taps and drags. The element is located at the press, since the page may have changed by the release.
import type { Point } from '../../../page/geometry.js';
import { fieldAround, inputTypeOf, isSelect } from '../fields.js';
import type { ButtonName, ClickStep, DeviceType, DragParameters, DragStep, Locator } from '../flow.js';
import { locate } from '../selectors/make.js';
import type { Draft, Listen, Modifiers } from './draft.js';
import type { Scrolls } from './scrolling.js';

const BUTTONS: ButtonName[] = ['primary', 'auxiliary', 'secondary', 'back', 'forward'];
const CONTROL =
  'button,a[href],summary,label,input,select,textarea,[role=button],[role=link],[role=tab],[role^=menuitem],' +
  '[role=option],[role=checkbox],[role=radio],[role=switch],[role=slider],[role=combobox]';
const MOST_POINTS = 200;
const LONG_PRESS_MS = 500;

interface Press {
  element: Element;
  place: Locator & { offsetX: number; offsetY: number };
  event: PointerEvent;
  path: DragParameters['path'];
  reach: number;
  /** Set once the browser has taken the pointer, to scroll or for drag and drop. */
  takenFor?: 'touch' | 'drop';
  over?: { element: Element; point: Point };
  step?: ClickStep;
}

/** The control that was meant, not the icon in it. */
function meant(target: Element, path: Element[]): Element {
  const isControl = (element: Element): boolean => element.matches(`${CONTROL},[draggable=true]`);
  return (
    fieldAround(target) ??
    path.find(isControl) ??
    path.find(({ localName }) => localName !== 'slot') ??
    target
  );
}

function placeIn(element: Element, { x, y }: Point): Press['place'] {
  const box = element.getBoundingClientRect();
  return { ...locate(element), offsetX: Math.round(x - box.x), offsetY: Math.round(y - box.y) };
}

function isOnScrollbar(element: Element, { clientX, clientY }: PointerEvent): boolean {
  const { clientWidth, clientHeight, clientLeft, clientTop, scrollWidth, scrollHeight } = element;
  if (!clientWidth) return false;
  const { x, y } = element.localName === 'html' ? { x: 0, y: 0 } : element.getBoundingClientRect();
  const isBeside = clientX - x - clientLeft >= clientWidth && scrollHeight > clientHeight;
  return isBeside || (clientY - y - clientTop >= clientHeight && scrollWidth > clientWidth);
}

const pointOf = ({ clientX, clientY }: MouseEvent | Touch): Point => ({ x: clientX, y: clientY });
const deviceOf = ({ pointerType }: PointerEvent): { deviceType?: DeviceType } =>
  pointerType === 'touch' || pointerType === 'pen' ? { deviceType: pointerType } : {};

export function recordPointer(draft: Draft, listen: Listen, scrolls: Scrolls): void {
  let press: Press | undefined;
  let clicks: { element: Element; step: ClickStep }[] = [];
  let lastInputAt = -Infinity;

  const addClick = (made: Press, duration = 0): void => {
    const { place, event, element } = made;
    const step: ClickStep = { type: 'click', ...place, ...deviceOf(event) };
    if (event.button > 0) step.button = BUTTONS[event.button];
    if (duration > LONG_PRESS_MS) step.duration = Math.min(Math.round(duration), 10_000);
    made.step = step;
    draft.hold(event as Modifiers);
    draft.act(step);
    clicks = [...clicks.slice(-1), { element, step }];
  };

  const addDrag = ({ place: { frame, ...place }, event, path, over, step: early }: Press): void => {
    const stride = Math.ceil(path.length / MOST_POINTS);
    const thinned = path.filter((_, index) => (path.length - 1 - index) % stride === 0);
    const parameters: DragParameters = { ...place, path: thinned, ...deviceOf(event) };
    if (over?.element.isConnected) {
      const { selectors, offsetX, offsetY } = placeIn(over.element, over.point);
      parameters.drop = { selectors, offsetX, offsetY };
    }
    const step: DragStep = {
      type: 'customStep',
      name: 'tweaklens.drag',
      parameters,
      ...(frame && { frame }),
    };
    if (early) return draft.replace(early, step);
    draft.hold(event as Modifiers);
    draft.act(step);
  };

  const moveTo = (point: Point, { timeStamp }: Event): void => {
    if (!press) return;
    const [x, y] = [point.x - press.event.clientX, point.y - press.event.clientY];
    press.reach = Math.max(press.reach, Math.hypot(x, y));
    press.path.push([
      Math.round(x),
      Math.round(y),
      Math.max(0, Math.round(timeStamp - press.event.timeStamp)),
    ]);
  };

  const finish = (event: Event): void => {
    const made = press;
    press = undefined;
    if (!made) return;
    const { element, reach, event: first } = made;
    // A hand that slips on a button has still clicked it, and a drag in a field only selects its text.
    const isButton =
      element.matches('button,a,label,input,summary') && event.composedPath().includes(element);
    const slack = isButton ? 16 : first.pointerType === 'mouse' ? 4 : 10;
    if (made.over || (reach > slack && !first.button && !fieldAround(element))) addDrag(made);
    else if (!made.step) addClick(made, event.timeStamp - first.timeStamp);
  };

  // A page may navigate at the press, and a key may come while it lasts.
  draft.beforeAdding.push(() => {
    if (press && !press.step && !press.takenFor && press.event.pointerType !== 'touch' && press.reach < 4)
      addClick(press);
  });

  listen<PointerEvent>('pointerdown', (event, target, path) => {
    // A second finger makes a pinch, or opens the overlay.
    press = undefined;
    if (!event.isPrimary) return;
    const element = meant(target, path);
    if (event.pointerType === 'mouse' && isOnScrollbar(target, event)) return scrolls.byHand();
    if (inputTypeOf(element) === 'file') draft.problem = 'A chosen file is not recorded.';
    // What is chosen in these becomes a `change` step.
    if (isSelect(element) || /^(range|color|file)$/.test(inputTypeOf(element) ?? '')) return;
    draft.settle();
    press = { element, place: placeIn(element, pointOf(event)), event, path: [], reach: 0 };
  });
  listen<PointerEvent>('pointermove', (event) => {
    if (event.pointerId === press?.event.pointerId && event.buttons) moveTo(pointOf(event), event);
  });
  listen<PointerEvent>('pointerup', (event) => event.pointerId === press?.event.pointerId && finish(event));
  // The browser's own menu swallows the release.
  listen('contextmenu', (event) => press?.event.button && finish(event));
  listen('pointercancel', () => {
    if (press?.event.pointerType === 'touch') press.takenFor ??= 'touch';
    else if (!press?.takenFor) press = undefined;
  });

  // A carousel may follow a finger by touch events, after the browser has cancelled the pointer.
  listen<TouchEvent>('touchmove', (event) => {
    if (press?.takenFor === 'touch' && event.touches[0]) moveTo(pointOf(event.touches[0]), event);
  });
  listen('touchend touchcancel', (event) => {
    if (press?.takenFor !== 'touch') return;
    if (event.type === 'touchend' && press.reach > 16 && !scrolls.sincePress()) finish(event);
    press = undefined;
  });

  listen('dragstart', () => press && (press.takenFor = 'drop'));
  listen<DragEvent>('dragenter dragover drop', (event, target, path) => {
    if (press?.takenFor !== 'drop') return;
    // A sortable list moves the dragged item under the pointer. What it passed last says where it went.
    if (!path.includes(press.element)) press.over = { element: meant(target, path), point: pointOf(event) };
    moveTo(pointOf(event), event);
    if (event.type === 'drop') finish(event);
  });
  listen('dragend', (event) => press?.takenFor === 'drop' && finish(event));

  listen('dblclick', () => {
    const [first, second] = clicks.splice(0);
    if (!first || first.element !== second?.element) return;
    if (draft.last !== second.step || draft.steps.at(-2) !== first.step) return;
    draft.replace(first.step);
    draft.replace(second.step, { ...first.step, type: 'doubleClick' });
  });

  // A screen reader or voice control clicks with no pointer and no key.
  listen('pointerdown pointerup keydown keyup', ({ timeStamp }) => (lastInputAt = timeStamp));
  listen<PointerEvent>('click', (event, target, path) => {
    if (event.detail || !event.isTrusted || event.timeStamp - lastInputAt < 1000) return;
    lastInputAt = event.timeStamp;
    const element = meant(target, path);
    const { x, y, width, height } = element.getBoundingClientRect();
    addClick({
      element,
      place: placeIn(element, { x: x + width / 2, y: y + height / 2 }),
      event,
      path: [],
      reach: 0,
    });
  });
}
