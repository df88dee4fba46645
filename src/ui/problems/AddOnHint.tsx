import { LibraryBig } from 'lucide-react'
import type { ReactElement } from 'react'
import type { ProblemGroup } from '../../analysis/groups'
import { attachPicked } from '../../store/libraries'
import { useOpenPack } from '../../store/openPack'
import { show } from '../../store/route'
import { FileButton } from '../kit/FileButton'
import { Callout } from '../kit/Layout'

/** What an add-on gets for everything that it takes from the pack below it. */
const MISSING = new Set(['missing-parent', 'never-created'])
/** Fewer than this are more likely slips. */
const MANY = 20

/** Says that one step may clear hundreds of warnings, before the user starts on them one by one. */
export function AddOnHint({ groups }: { groups: readonly ProblemGroup[] }): ReactElement | null {
  const canAttach = useOpenPack(
    ({ pack, readOnly }) => !readOnly && pack.libraries.every(({ isGame }) => isGame),
  )
  const count = groups
    .filter(({ members }) => MISSING.has(members[0].problem.code))
    .reduce((sum, { members }) => sum + members.length, 0)
  if (!canAttach || count < MANY) return null
  const attach = (files: File[]): void => {
    // That screen shows the progress, and then the library.
    show('pack')
    void attachPicked(files)
  }
  return (
    <Callout
      tone="info"
      flush
      actions={
        <FileButton
          icon={LibraryBig}
          text="Attach its zip"
          label="Pack that this one builds on"
          onPick={attach}
        />
      }
    >
      Is this an add-on? {count.toLocaleString('en')} of these name something that the pack it
      builds on may have.
    </Callout>
  )
}
