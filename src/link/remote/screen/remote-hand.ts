import { paintedRect, type Point } from '../../../page/geometry.js';
import { isElement } from '../../../page/page-tree.js';
import { isTouchFirst } from '../../../page/screen.js';
import {
  asPerson,
  fill,
  hoverAt,
  pressAt,
  pressKey,
  typeText,
  wheelAt,
} from '../../../tools/replay/play/input.js';
import type { Input, Spot } from '../screen-messages.js';
import type { Recorder } from './load-recorder.js';

/** Does on the device what a person does on its picture. A recording takes that in as the person's own. */
export class RemoteHand {
  private held: { from: Point; press: ReturnType<typeof pressAt> } | undefined;

  constructor(private readonly ids: Recorder['mirror']) {}

  play(input: Input): void {
    asPerson(() => {
      if ('spot' in input) this.point(input, this.pointOf(input.spot));
      else if (input.verb === 'type') typeText(input.text);
      else if (input.verb === 'key') pressKey(input.key, input);
      else if (input.verb === 'fill') this.fill(input.id, input.text);
      else if (input.verb !== 'move') this.letGo(input.verb);
      else this.held?.press.move({ x: this.held.from.x + input.dx, y: this.held.from.y + input.dy });
    });
  }

  private point(input: Extract<Input, { spot: Spot }>, at: Point | undefined): void {
    if (!at) return;
    if (input.verb === 'wheel') return wheelAt(at, input.dx, input.dy);
    if (input.verb === 'hover') return void (isTouchFirst() || hoverAt(at));
    this.letGo('cancel');
    const deviceType = isTouchFirst() && !input.isSecondary ? 'touch' : 'mouse';
    const button = input.isSecondary ? 'secondary' : 'primary';
    this.held = { from: at, press: pressAt(at, { deviceType, button, count: input.count }) };
  }

  private letGo(how: 'release' | 'cancel'): void {
    const { held } = this;
    this.held = undefined;
    held?.press[how]();
  }

  private fill(id: number, text: string): void {
    const field = this.ids.getNode(id);
    if (isElement(field)) fill(field, text);
  }

  /** Unset if the element has gone meanwhile. */
  private pointOf({ id, across, down }: Spot): Point | undefined {
    const element = this.ids.getNode(id);
    if (!isElement(element) || !element.isConnected) return undefined;
    const { x, y, width, height } = paintedRect(element);
    return { x: x + width * across, y: y + height * down };
  }
}
