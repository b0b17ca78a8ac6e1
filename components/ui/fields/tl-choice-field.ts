import { css, type TemplateResult } from 'lit';
import { dataProperty } from '../element/data-property.js';
import { defineElement } from '../element/define-element.js';
import { menu, menuStyles } from '../popovers/menu.js';
import { Field } from './field.js';
import { type Segment, segments, segmentStyles } from './segments.js';

const MOST_SEGMENTS = 3;

/** One of a list: side by side when there are few, else in a menu. */
export class ChoiceField extends Field<string | number> {
  static override styles = [
    Field.styles,
    segmentStyles,
    menuStyles,
    css`
      [role='radiogroup'] {
        margin: 3px -3px 3px 0;
      }
    `,
  ];

  @dataProperty() choices: readonly Segment<string | number>[] = [];

  protected renderControl(): TemplateResult {
    const { label: name, description, choices, value } = this;
    const control = choices.length > MOST_SEGMENTS ? menu : segments;
    return control({ name, description }, choices, value, (choice) => this.commit(choice));
  }
}

defineElement('tl-choice-field', ChoiceField);
