// The two answers to an objective, team or boss bar that nothing creates.
import { namespaceOf, pathOf } from '../game/resourceId'
import { appendCommands } from '../mcfunction/lineEdits'
import type { Draft } from '../pack/edit'
import type { Pack } from '../pack/pack'
import { locate, SHARED_NAMESPACES } from '../pack/resourcePath'
import { pathFor, Resources } from '../pack/resources'
import { appendToLoadFunction, findLoadFunction } from '../schedule/loadFunction'
import { escapeRegExp } from '../syntax/patterns'
import { lineEndingOf } from '../syntax/textEdit'
import { declarationOf } from './declarations'
import type { Name } from './report'

/** `user` is the path of a file that uses the name. */
export function createOnLoad(draft: Draft, user: string, name: Name): void {
  const namespace = namespaceFor(draft.pack, user)
  const command = creationOf(draft.pack, name)
  const load = findLoadFunction(draft, namespace)
  const path = load && pathFor(draft.pack, 'function', load)
  const text = (path && draft.file(path)?.text) ?? ''
  // What the load function calls may need it too, so it goes before the first other command.
  const first = /^[ \t]*(?!#|scoreboard objectives add |team add |bossbar add )\S/m.exec(text)
  if (!path || !first || /\\\s*$/.test(text.slice(0, first.index))) {
    return void appendToLoadFunction(draft, namespace, [command])
  }
  const head = text.slice(0, first.index)
  const added = head === '' ? command + lineEndingOf(text) : appendCommands(head, [command])
  draft.write(path, added + text.slice(first.index))
}

/** In the load function where there is one, so that all such comments are in one place. */
export function declareExternal(draft: Draft, user: string, { kind, id }: Name): void {
  const namespace = namespaceFor(draft.pack, user)
  const comment = declarationOf(kind, id)
  const file = draft.file(user)
  if (file && locate(user)?.kind === 'function' && !findLoadFunction(draft, namespace)) {
    draft.write(user, appendCommands(file.text, [comment]))
  } else appendToLoadFunction(draft, namespace, [comment])
}

function namespaceFor(pack: Pack, user: string): string {
  const ids = [locate(user)?.id ?? '', ...pack.view(Resources).ids('function')]
  return ids.map(namespaceOf).find((each) => !SHARED_NAMESPACES.has(each)) ?? 'my_pack'
}

function creationOf(pack: Pack, { kind, id }: Name): string {
  if (kind === 'team') return `team add ${id}`
  if (kind === 'bossbar') return `bossbar add ${id} ${JSON.stringify(pathOf(id))}`
  return `scoreboard objectives add ${id} ${isTriggered(pack, id) ? 'trigger' : 'dummy'}`
}

/** Only a trigger objective can be enabled, and `/trigger` needs that. */
function isTriggered(pack: Pack, name: string): boolean {
  const enabling = new RegExp(`^[^#\\r\\n]*players enable .+ ${escapeRegExp(name)}[ \\t]*$`, 'm')
  return [...pack.view(Resources).of('function').values()].some((path) => {
    const text = pack.files.get(path)?.text ?? ''
    return text.includes('players enable ') && enabling.test(text)
  })
}
