// PackTest files: functions in `test/`, which nothing calls.
import { idFromName } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { pathFor, Resources } from '../../pack/resources'
import { applyEdit, notifyUndoable, openPack } from '../../store/openPack'
import { openPlace } from '../code/places'
import type { NameRequest } from '../kit/NameDialog'

const FIRST_TEXT = '# @dummy\n\ngive @s apple\nassert items entity @s container.* apple\n'
/** 1.20.4 cannot test for items. */
const OLD_FIRST_TEXT = '# @dummy\n\nassert entity @s\n'

export function createTestRequest(prefix = ''): NameRequest {
  const idFrom = (name: string): string => idFromName(name, openPack().namespace)
  return {
    title: 'New test',
    label: 'Name',
    submitLabel: 'Create',
    initial: prefix,
    placeholder: 'gives_reward',
    help: 'A function for the PackTest mod, which adds assert, await, fail, succeed and dummy. The game itself ignores it.',
    makeEdit(pack, name) {
      const draft = new Draft(pack)
      draft.create('test', idFrom(name), pack.version === '1.20.4' ? OLD_FIRST_TEXT : FIRST_TEXT)
      return draft.toEdit('add test')
    },
    onDone(name) {
      const { pack } = openPack()
      const path = pathFor(pack, 'test', idFrom(name))
      const end = pack.files.get(path)?.text.length ?? 0
      openPlace(path, { start: end, end })
    },
  }
}

export function removeTests(prefix: string): void {
  const edit = applyEdit((pack) => {
    const draft = new Draft(pack)
    for (const [id, path] of pack.view(Resources).of('test')) {
      if (id.startsWith(prefix)) draft.put(path, undefined)
    }
    return draft.toEdit('delete tests')
  })
  if (edit) notifyUndoable(`Deleted the tests in ${prefix}`)
}
