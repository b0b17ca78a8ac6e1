import { viewOf } from '../windows.js';
import { type Aim, coordinatesOf } from './aim.js';
import { pathUp, send } from './events.js';

export interface Carrying {
  move(aim: Aim): void;
  end(aim: Aim, drops: boolean): void;
}

/** Starts HTML drag and drop, if what was pressed can be dragged and the page agrees. */
export function startCarrying(from: Aim): Carrying | undefined {
  const source = pathUp(from.target).find((element) => (element as HTMLElement).draggable);
  if (!source) return undefined;
  const dataTransfer = new (viewOf(source).DataTransfer)();
  // The browser ignores a write to these outside a real drag, and libraries read them back.
  for (const [name, value] of Object.entries({ effectAllowed: 'all', dropEffect: 'move' }))
    Object.defineProperty(dataTransfer, name, { value, writable: true });
  const fire = (
    target: Element,
    type: string,
    { point }: Aim,
    relatedTarget: Element | null = null,
  ): boolean =>
    send(target, 'DragEvent', type, {
      ...coordinatesOf({ target, point }),
      dataTransfer,
      relatedTarget,
      buttons: 1,
    });
  if (!fire(source, 'dragstart', from)) return undefined;

  let over: Element | null = null;
  let isWelcome = false;
  return {
    move(aim) {
      fire(source, 'drag', aim);
      if (aim.target !== over) {
        fire(aim.target, 'dragenter', aim, over);
        if (over) fire(over, 'dragleave', aim, aim.target);
        over = aim.target;
      }
      isWelcome = !fire(over, 'dragover', aim);
    },
    end(aim, drops) {
      if (!drops || !isWelcome) dataTransfer.dropEffect = 'none';
      if (over) fire(over, drops && isWelcome ? 'drop' : 'dragleave', aim);
      fire(source, 'dragend', aim);
    },
  };
}
