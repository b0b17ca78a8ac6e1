import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { endOf, startOf } from '../parse.js';

/** A piece of a replacement: new text, or an expression that stays where it is, with its own edits and mappings. */
export type Piece = string | NodePath;

/** Edits a file's text, and knows which of its nodes are gone. */
export class Editor {
  readonly text: MagicString;
  private readonly gone: [start: number, end: number][] = [];

  constructor(code: string) {
    this.text = new MagicString(code);
  }

  isGone(node: Node): boolean {
    return this.gone.some(([start, end]) => startOf(node) >= start && endOf(node) <= end);
  }

  /** The expressions among the pieces must lie in `node`, in their order, with some of its text around each. */
  replace(node: Node, pieces: Piece[]): void {
    let [from, pending] = [startOf(node), ''];
    const fill = (to: number): void => {
      // `update` keeps what is attached to the text around it, which may belong to an expression that stays.
      this.text.remove(from, to).update(from, to, pending);
      this.gone.push([from, to]);
    };
    for (const piece of pieces) {
      if (typeof piece === 'string') pending += piece;
      else {
        fill(startOf(piece.node));
        [from, pending] = [endOf(piece.node), ''];
      }
    }
    fill(endOf(node));
  }

  /** Puts an expression in parentheses in the place of another. */
  replaceExpression(path: NodePath, pieces: Piece[]): void {
    // In code without semicolons, a line that starts with a parenthesis would call the line above.
    const statement = path.getStatementParent();
    const needsSemicolon =
      statement?.isExpressionStatement() &&
      statement.inList &&
      startOf(statement.node) === startOf(path.node);
    this.replace(path.node, [needsSemicolon ? ';(' : '(', ...pieces, ')']);
  }

  /** The empty statement that is left keeps an `if` without braces whole, and the lines around it apart. */
  removeStatement({ node }: NodePath): void {
    this.replace(node, [';']);
  }
}

/** Expressions that are evaluated only for what they do, each followed by a comma. */
export function inSequence(effects: NodePath[]): Piece[] {
  return effects.flatMap((effect) => ['(', effect, '), ']);
}
