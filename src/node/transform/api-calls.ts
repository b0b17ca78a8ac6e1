import type { NodePath } from '@babel/traverse';
import type { CallExpression } from '@babel/types';
import * as templates from '../../core/templates/built-in.js';
import { apiName } from './origins.js';
import type { Source } from './parse.js';

export interface ApiCall {
  name: string;
  call: NodePath<CallExpression>;
  args: NodePath[];
  line: number;
}

/** Every call of our API, inner ones first. */
export function apiCalls({ program }: Source): ApiCall[] {
  const calls: ApiCall[] = [];
  program.traverse({
    CallExpression: {
      exit(call) {
        const name = apiName(call.get('callee'));
        if (name)
          calls.push({ name, call, args: call.get('arguments'), line: call.node.loc?.start.line ?? 0 });
      },
    },
  });
  return calls;
}

export const TEMPLATES = Object.keys(templates) as (keyof typeof templates)[];

/** Which of `names` a call such as `tweak.int(…)` is. */
export function tweakCalled<Name extends string>(
  { name }: ApiCall,
  names: readonly Name[],
): Name | undefined {
  return names.find((kind) => name === `tweak.${kind}`);
}
