import { FRAMEWORKS } from '../../frameworks/index.ts'
import {
  choice,
  concat,
  derived,
  externalCallOf,
  externalOf,
  optionsOf,
  ready,
  valueFrom,
  type Knowledge,
  type Option,
  type Place,
  type Value,
} from '../../source/evaluate/index.ts'
import { OWN_ROOT } from './urls.ts'
import type { LinkSlots } from './link-slots.ts'

const PROPS = ['$$props', ...FRAMEWORKS.flatMap(({ links }) => links.props ?? [])]

function propsOf({ scope: { module } }: Place): Value {
  const at = { node: module.scope.node, scope: module.scope }
  return derived({ type: 'parameter', of: at, index: 0 }, at)
}

const firstText = (value: Option): string | undefined =>
  value.kind === 'text' && value.parts[0]?.kind === 'piece' ? value.parts[0].text : undefined

/** What the evaluator must know to follow a link: where a component's props come from, and what builds a URL. */
export function linkKnowledge(rules: LinkSlots): Knowledge {
  return (unknown) => {
    const { at, origin } = unknown
    const text = (value: string): Value => valueFrom(value, at)
    const join = (...values: Value[]): Value => concat(values.map(ready), at)
    const [path, base] = origin?.type === 'call' ? origin.args : []
    const mapPath = (change: (option: Option) => Value): Value => choice(optionsOf(path!.value).map(change), at)
    const pathFunction = path && rules.pathFunctionOf(at)
    if (pathFunction) {
      return mapPath((option) => {
        const first = firstText(option)
        if (first?.startsWith('/')) return join(text(OWN_ROOT), option)
        if (first === undefined || first.startsWith(OWN_ROOT)) return option
        return pathFunction.addsSlash ? join(text(`${OWN_ROOT}/`), option) : unknown
      })
    }
    const called = externalCallOf(unknown)
    if (called?.name === 'URL' && base && path!.value.kind !== 'hole') {
      return mapPath((option) => {
        const first = firstText(option)
        if (option.kind === 'text' && (first?.startsWith(OWN_ROOT) ?? true)) return option
        return first?.startsWith('/') ? join(base.value, option) : unknown
      })
    }
    if (called?.name === 'withDefaults') return path?.value
    if (called) return called.name === '$props' || called.name === 'defineProps' ? propsOf(at) : undefined
    const external = externalOf(unknown)
    if (!external) return undefined
    if (PROPS.includes(external.name)) return propsOf(at)
    const isBase = rules.frameworks.some(
      (each) => each.base?.name === external.name && each.base.from === external.from,
    )
    return isBase ? text(OWN_ROOT) : undefined
  }
}
