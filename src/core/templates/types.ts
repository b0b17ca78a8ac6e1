import type { KindName, kinds } from '../kinds/index.js';
import type { Kind } from '../kinds/kind.js';
import type { ChoiceOf, TweakOptions } from '../types.js';

type PartOf<Of> =
  Of extends Kind<infer Value, infer Options>
    ? { default: Options extends { options: object } ? unknown : Value } & Omit<Options, 'isEncoded'>
    : never;
type TemplatePart =
  | { [Name in KindName]: { kind: Name } & PartOf<(typeof kinds)[Name]> }[KindName]
  | ({ kind: 'color'; default: number } & TweakOptions);

export type TemplateParts = Record<string, TemplatePart>;

type PartValue<Part> = Part extends { options: infer Choices }
  ? ChoiceOf<Choices>
  : Part extends { default: number }
    ? number
    : Part extends { default: boolean }
      ? boolean
      : string;

export type PartValues<Parts> = { -readonly [Key in keyof Parts]: PartValue<Parts[Key]> };

export interface TemplateDefinition<Parts extends TemplateParts, Derived extends object> {
  parts: Parts;
  /** More fields for `value`, worked out from the parts. */
  derive?(parts: PartValues<Parts>): Derived;
  /** What the handle's `css` gives. Default: `''`. */
  css?(value: PartValues<Parts> & Derived): string;
}
