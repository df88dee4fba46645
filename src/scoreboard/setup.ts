// What objectives and teams share: an `add` command, and `modify` commands that go with it.
import { namespaceOf, type ResourceId } from '../game/resourceId'
import { atLeast, type GameVersion } from '../game/versions'
import { formatTextArgument } from '../mcfunction/writing/textValue'
import { Draft } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { locate } from '../pack/resourcePath'
import { findResource, versionOfFile } from '../pack/resources'
import { appendToLoadFunction } from '../schedule/loadFunction'
import { parseJson } from '../syntax/json'
import { parseSnbt } from '../syntax/snbt'
import { toJsonValue, type JsonValue } from '../syntax/value'
import type { Routine } from './routine'
import { changeLines, deletion, type LineChange } from './statementEdits'
import { isVariable, restOf, type Statement } from './statements'

export interface Setup {
  readonly name: string
  /** Every `add`. The first is one that the pack's version runs on load, if any is. */
  readonly definitions: readonly [Statement, ...Statement[]]
  /** The commands that set it up, beside an `add` or on load. Those that change it during play are not among them. */
  readonly settings: readonly Statement[]
  /** Every command that creates or modifies it. */
  readonly statements: readonly Statement[]
}

export type Naming = (
  statement: Statement,
) => { name: string | undefined; isAdd: boolean } | undefined

const { compare } = new Intl.Collator('en', { numeric: true })

export function setupsIn(
  pack: Pack,
  all: readonly Statement[],
  { onLoad }: Routine,
  naming: Naming,
): Setup[] {
  const byName = new Map<string, { adds: Statement[]; others: Statement[] }>()
  for (const statement of all) {
    const { name, isAdd } = naming(statement) ?? {}
    if (name === undefined || nameRefusal(name)) continue
    const group = byName.get(name) ?? { adds: [], others: [] }
    byName.set(name, group)
    group[isAdd ? 'adds' : 'others'].push(statement)
  }
  const rank = ({ path }: Statement): number =>
    onLoad.has(path) ? 2 : Number(findResource(pack, 'function', functionOf({ path })) === path)
  const setups = [...byName].flatMap(([name, { adds, others }]): Setup[] => {
    const [first, ...more] = adds.toSorted((a, b) => rank(b) - rank(a))
    if (!first) return []
    const settings = others
      .filter(
        ({ path, prefix }) =>
          adds.some((add) => add.path === path && (prefix === '' || prefix === add.prefix)) ||
          (prefix === '' && onLoad.has(path)),
      )
      // The last one counts, so those of other versions' overlays go first.
      .toSorted((a, b) => rank(a) - rank(b))
    return [{ name, definitions: [first, ...more], settings, statements: [...adds, ...others] }]
  })
  return setups.toSorted((a, b) => compare(a.name, b.name))
}

export function functionOf({ path }: { readonly path: string }): ResourceId {
  return locate(path)?.id ?? path
}

export function nameRefusal(name: string): string | undefined {
  if (name === '') return 'Give it a name.'
  return /^[\w.+-]+$/.test(name)
    ? undefined
    : 'A name takes only A-Z, a-z, 0-9 and _ . + -, with no spaces.'
}

/** The text component after the first `count` words. One with a macro variable is given as written. */
export function textAfter(
  pack: Pack,
  statement: Statement | undefined,
  count: number,
): JsonValue | undefined {
  const written = statement && restOf(statement, count)
  if (!written) return undefined
  if (isVariable(statement, written)) return written
  const { version } = versionOfFile(pack, statement.path)
  return toJsonValue(
    (atLeast(version, '1.21.5') ? parseSnbt(written, version, 0) : parseJson(written)).root,
  )
}

/** An argument as a version spells it. Undefined takes the setting away. */
export type Spelling = ((version: GameVersion) => string) | undefined

export function textSpelling(text: JsonValue | undefined, before = ''): Spelling {
  return text === undefined ? undefined : (version) => before + formatTextArgument(text, version)
}

/** The `add` commands to put a setting after: the first, and those in its function's other overlays. */
export function anchorsOf({ definitions }: Setup): Statement[] {
  const twins = definitions.filter((each) => functionOf(each) === functionOf(definitions[0]))
  return twins.filter(({ path }, index) => twins.findIndex((each) => each.path === path) === index)
}

/** Sets the argument of the command that starts with `head`, adding or deleting its line as needed. */
export function writeSetting(
  pack: Pack,
  setup: Setup,
  head: readonly string[],
  spell: Spelling,
): Draft {
  const draft = new Draft(pack)
  const existing = settingsLike(setup, head)
  if (!spell) return changeLines(draft, existing.map(deletion))
  const spelt = ({ path }: Statement): string => spell(versionOfFile(pack, path).version)
  const lastInFile = [...new Map(existing.map((each) => [each.path, each])).values()]
  if (lastInFile.length === 0)
    return addSetting(draft, setup, (version) => `${head.join(' ')} ${spell(version)}`)
  return changeLines(
    draft,
    lastInFile.map((at) => ({ at, type: 'words', from: head.length, text: spelt(at) })),
  )
}

export function addSetting(
  draft: Draft,
  setup: Setup,
  command: (version: GameVersion) => string,
): Draft {
  const { pack } = draft
  const anchors = anchorsOf(setup)
  if (anchors.some(returns)) {
    appendToLoadFunction(draft, namespaceOf(functionOf(setup.definitions[0])), [
      command(pack.version),
    ])
    return draft
  }
  return changeLines(
    draft,
    anchors.map((add): LineChange => ({
      at:
        setup.settings.findLast(
          ({ path, line }) => path === add.path && line.start > add.line.start,
        ) ?? add,
      type: 'after',
      commands: [command(versionOfFile(pack, add.path).version)],
    })),
  )
}

/** No line after it is sure to run. */
export function returns({ clauses }: Statement): boolean {
  return clauses.some(({ name, node }) => name === 'return' && node.type === 'literal')
}

export function settingsLike({ settings }: Setup, head: readonly string[]): Statement[] {
  return settings.filter(({ words }) => head.every((word, index) => words[index] === word))
}

/** A display name is the end of `add`, after `count` words, unless a `modify` sets it. */
export function readDisplayName(
  pack: Pack,
  setup: Setup,
  head: readonly string[],
  count: number,
): JsonValue | undefined {
  return (
    textAfter(pack, settingsLike(setup, head).at(-1), head.length) ??
    textAfter(pack, setup.definitions[0], count)
  )
}

export function writeDisplayName(
  pack: Pack,
  setup: Setup,
  head: readonly string[],
  count: number,
  text: JsonValue | undefined,
): Draft {
  const spell = textSpelling(text)
  const modifying = settingsLike(setup, head)
  if (spell && modifying.length > 0) return writeSetting(pack, setup, head, spell)
  const adds = setup.definitions.filter(({ steps }) => steps.length >= count)
  return changeLines(new Draft(pack), [
    ...modifying.map(deletion),
    ...adds.map((at): LineChange => ({
      at,
      type: 'words',
      from: count,
      text: spell?.(versionOfFile(pack, at.path).version) ?? '',
    })),
  ])
}
