/** A cascade layer. The outermost one of a tree holds what is in no layer. */
export class Layer {
  private readonly children = new Map<string | symbol, Layer>();
  /** The children in the order of their first mention under conditions that hold. */
  private readonly order: Layer[] = [];

  constructor(private readonly parent?: Layer) {}

  /** The layer with a dotted name within this one, or a new anonymous one for `''`. */
  enter(name: string, isInForce: boolean): Layer {
    const steps = name.match(/(?:\\[^]|[^.\\])+/g) ?? [Symbol()];
    return [...steps].reduce<Layer>((outer, step) => {
      const layer = outer.children.get(step) ?? new Layer(outer);
      outer.children.set(step, layer);
      if (isInForce && !outer.order.includes(layer)) outer.order.push(layer);
      return layer;
    }, this);
  }

  /** Compared from the left, the greater wins. A layer's own rules come after those of its children. */
  get rank(): number[] {
    return [...this.position, Infinity];
  }

  private get position(): number[] {
    if (!this.parent) return [];
    const { order, children, position } = this.parent;
    const index = order.indexOf(this);
    return [...position, index < 0 ? order.length + [...children.values()].indexOf(this) : index];
  }
}
