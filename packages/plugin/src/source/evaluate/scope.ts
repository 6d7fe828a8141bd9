import { childToward, isFunction, type Span, type SyntaxNode } from '../syntax.ts'
import { declarationsIn, type Binding } from './declarations.ts'
import type { Module } from './module.ts'
import { Lazy, type Place, type Value } from './value.ts'

const BLOCKS = new Set([
  'BlockStatement',
  'StaticBlock',
  'TSModuleBlock',
  'ForStatement',
  'ForOfStatement',
  'ForInStatement',
  'SwitchStatement',
  'CatchClause',
  'ClassExpression',
])

/** A call that is being evaluated. */
export interface Invocation {
  callee: SyntaxNode
  args: readonly Lazy[]
  caller: Invocation | undefined
  depth: number
}

/** The names that some code sees. */
export class Scope {
  readonly module: Module
  /** The program, function or block that declares them. */
  readonly node: SyntaxNode
  readonly parent: Scope | undefined
  /** The node that holds `node`. */
  readonly holder: SyntaxNode | undefined
  /** The innermost call that it is part of. Outside of one, a function's parameters are holes. */
  readonly invocation: Invocation | undefined
  #bindings: ReadonlyMap<string, Binding> | undefined
  #inner: Map<SyntaxNode, Scope> | undefined

  constructor(module: Module, node: SyntaxNode, parent?: Scope, holder?: SyntaxNode, invocation?: Invocation) {
    this.module = module
    this.node = node
    this.parent = parent
    this.holder = holder
    this.invocation = invocation ?? parent?.invocation
  }

  evaluate(node: SyntaxNode): Value {
    return this.module.evaluator.evaluate({ node, scope: this })
  }

  lazy(node: SyntaxNode): Lazy {
    return new Lazy({ node, scope: this }, () => this.evaluate(node))
  }

  /** The declaration that a name refers to; `undefined` for a global. */
  lookup(name: string): Binding | undefined {
    return (this.#bindings ??= declarationsIn(this)).get(name) ?? this.parent?.lookup(name)
  }

  /** The scope of the code inside a node, which is this one unless the node opens another. */
  enter(node: SyntaxNode, holder?: SyntaxNode): Scope {
    if (node === this.node || !(BLOCKS.has(node.type) || isFunction(node))) return this
    let inner = (this.#inner ??= new Map<SyntaxNode, Scope>()).get(node)
    if (!inner) this.#inner.set(node, (inner = new Scope(this.module, node, this, holder)))
    return inner
  }

  /** The scope of a function's body during one call. */
  invoke(invocation: Invocation): Scope {
    return new Scope(this.module, invocation.callee, this, undefined, invocation)
  }

  /** A scope with more names, for markup that declares its own, as a loop in a template does. */
  with(bindings: Iterable<Binding>): Scope {
    const inner = new Scope(this.module, this.node, this)
    inner.#bindings = new Map([...bindings].map((binding) => [binding.name, binding]))
    return inner
  }

  /** A node below this scope's, with the scope that it stands in. */
  placeOf(node: SyntaxNode): Place | undefined {
    return this.pathTo(node).find((place) => place.node === node)
  }

  /** The nodes from this scope's down to the smallest that holds a span, each with the scope that it stands in. */
  pathTo(span: Span): Place[] {
    const path: Place[] = [{ node: this.node, scope: this }]
    for (let next; (next = childToward(path.at(-1)!.node, span));) {
      const { node, scope } = path.at(-1)!
      path.push({ node: next, scope: scope.enter(node, path.at(-2)?.node) })
    }
    return path
  }
}
