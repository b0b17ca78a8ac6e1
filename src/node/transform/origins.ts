import type { NodePath } from '@babel/traverse';
import * as debug from '../../entries/debug/production.js';
import * as overlay from '../../entries/overlay/production.js';
import * as main from '../../entries/tweaklens/production.js';
import { TWINS } from '../own-files.js';
import { childAt } from './children.js';
import { inner, nameOf, parsedFiles, sourceAround } from './parse.js';
import { mayExportApi } from './reach.js';
import { resolveImport } from './resolve-import.js';

/**
 * What an expression is of ours. `name` is such as `tweak.int` or `mountOverlay`, and `''` for an entry point itself.
 * A template of the app's is `template` and a kind is `kind`, with the call that defines it, and a logger is `log`.
 */
export interface Origin {
  name?: string;
  madeBy?: NodePath;
  /** The file, if the expression is the namespace of one of the app's modules. */
  module?: string;
}

const MADE_BY = new Map<string | undefined, string>([
  ['defineTemplate', 'template'],
  ['defineKind', 'kind'],
  ['logger', 'log'],
]);

/** Beside `export * from` one of these, any other name is another module's. */
const EXPORTS: Record<string, object> = {
  tweaklens: main,
  'tweaklens/overlay': overlay,
  'tweaklens/debug': debug,
};

/** One search. It follows bindings and never names, through aliases, namespaces, constants and the app's files. */
class Search {
  private steps = 0;
  private readonly asked = new Set<string>();

  /** @param consulted Gains each other file that the answer rests on. */
  constructor(private readonly consulted: Set<string>) {}

  expression(expression: NodePath): Origin | undefined {
    const path = inner(expression);
    if (++this.steps > 100) return undefined;
    if (path.isMemberExpression())
      return this.member(this.expression(path.get('object')), nameOf(path.node.property, path.node.computed));
    if (!path.isCallExpression()) return path.isIdentifier() ? this.binding(path, path.node.name) : undefined;
    const name = MADE_BY.get(this.expression(path.get('callee'))?.name);
    return name ? { name, madeBy: path } : undefined;
  }

  private member(owner: Origin | undefined, key: string | undefined): Origin | undefined {
    if (key === undefined) return undefined;
    if (owner?.module) return this.exported(owner.module, key);
    return owner?.name === undefined ? undefined : { name: owner.name ? `${owner.name}.${key}` : key };
  }

  private module(specifier: string, from: NodePath): Origin | undefined {
    if (Object.hasOwn(TWINS, specifier)) return { name: '' };
    const file = resolveImport(specifier, sourceAround(from).file);
    return file && mayExportApi(file) ? { module: file } : undefined;
  }

  private binding(from: NodePath, name: string): Origin | undefined {
    const binding = from.scope.getBinding(name);
    if (!binding) return undefined;
    const { path: origin, identifier } = binding;
    if (origin.parentPath?.isImportDeclaration()) {
      const module = this.module(origin.parentPath.node.source.value, origin);
      if (origin.isImportSpecifier()) return this.member(module, nameOf(origin.node.imported, false));
      return origin.isImportNamespaceSpecifier() ? module : this.member(module, 'default');
    }
    if (binding.kind !== 'const' || !origin.isVariableDeclarator() || !origin.node.init) return undefined;
    const whole = this.expression(childAt(origin, 'init'));
    const { id } = origin.node;
    if (id.type !== 'ObjectPattern') return id === identifier ? whole : undefined;
    const property = id.properties.find(
      (field) => field.type === 'ObjectProperty' && field.value === identifier,
    );
    return property?.type === 'ObjectProperty'
      ? this.member(whole, nameOf(property.key, property.computed))
      : undefined;
  }

  private exported(file: string, name: string): Origin | undefined {
    // Barrels may import each other.
    if (this.asked.has(`${name} ${file}`)) return undefined;
    this.asked.add(`${name} ${file}`);
    this.consulted.add(file);
    const statements = parsedFiles.get(file)?.modules[0]?.statements ?? [];
    for (const statement of statements) {
      if (statement.isExportDefaultDeclaration() && name === 'default')
        return this.expression(statement.get('declaration'));
      if (!statement.isExportNamedDeclaration()) continue;
      const { declaration, specifiers, source } = statement.node;
      if (declaration && Object.hasOwn(childAt(statement, 'declaration').getOuterBindingIdentifiers(), name))
        return this.binding(statement, name);
      const specifier = specifiers.find(({ exported }) => nameOf(exported, false) === name);
      if (!specifier) continue;
      const local = specifier.type === 'ExportSpecifier' ? nameOf(specifier.local, false) : 'default';
      if (!source) return this.binding(statement, local ?? '');
      const module = this.module(source.value, statement);
      return specifier.type === 'ExportNamespaceSpecifier' ? module : this.member(module, local);
    }
    for (const statement of name === 'default' ? [] : statements) {
      if (!statement.isExportAllDeclaration()) continue;
      const specifier = statement.node.source.value;
      const isAbsent = Object.hasOwn(TWINS, specifier) && !Object.hasOwn(EXPORTS[specifier] ?? {}, name);
      const origin = isAbsent ? undefined : this.member(this.module(specifier, statement), name);
      if (origin) return origin;
    }
    return undefined;
  }
}

export const originOf = (expression: NodePath): Origin | undefined =>
  new Search(sourceAround(expression).consulted).expression(expression);

export const apiName = (expression: NodePath): string | undefined => originOf(expression)?.name;
