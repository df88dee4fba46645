import type { ReactElement } from 'react'
import type { PackFile } from '../../pack/packFile'
import type { Conflict } from '../../release/folderSync'
import { resolveConflicts } from '../../store/worldSync'
import { differenceOf } from '../../syntax/textEdit'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Callout, Hint, Row } from '../kit/Layout'
import css from './waysOut.module.css'

const MOST_LISTED = 20
const SHOWN_BEFORE = 200
const SHOWN_LENGTH = 2000

export function Conflicts({ conflicts }: { conflicts: readonly Conflict[] }): ReactElement {
  return (
    <>
      <Callout tone="warning">
        Packwright did not write what is in {counted(conflicts.length, 'file')} there. Nothing is
        replaced until you choose.
      </Callout>
      {conflicts.length > 1 && (
        <section aria-label="All files" className={css.conflict}>
          <strong>All {counted(conflicts.length, 'file')}</strong>
          <Choices conflicts={conflicts} />
        </section>
      )}
      {conflicts.slice(0, MOST_LISTED).map((conflict) => (
        <ConflictCard key={conflict.path} conflict={conflict} />
      ))}
      {conflicts.length > MOST_LISTED && <Hint>And {conflicts.length - MOST_LISTED} more.</Hint>}
    </>
  )
}

function ConflictCard({ conflict }: { conflict: Conflict }): ReactElement {
  const { path, theirs, ours, wasThereBefore } = conflict
  const from = Math.max(0, differenceOf(theirs.text, ours?.text ?? '').start - SHOWN_BEFORE)
  const excerpt = (file: PackFile): string =>
    file.encoding === 'binary'
      ? counted(file.bytes.length, 'byte')
      : (from > 0 ? '…' : '') + file.text.slice(from, from + SHOWN_LENGTH)
  return (
    <section aria-label={path} className={css.conflict}>
      <code>{path}</code>
      <div className={css.sides}>
        <Hint>Theirs: {wasThereBefore ? 'already in the world' : 'changed in the world'}</Hint>
        <Hint>Yours: {ours ? 'in the pack' : 'deleted from the pack'}</Hint>
        <textarea readOnly aria-label="Theirs" value={excerpt(theirs)} />
        {ours && <textarea readOnly aria-label="Yours" value={excerpt(ours)} />}
      </div>
      <Choices conflicts={[conflict]} />
    </section>
  )
}

function Choices({ conflicts }: { conflicts: readonly Conflict[] }): ReactElement {
  const deleted = conflicts.filter(({ ours }) => !ours).length
  const verb =
    deleted === 0 ? 'Overwrite' : deleted === conflicts.length ? 'Delete' : 'Overwrite or delete'
  return (
    <Row>
      <Button onPress={() => resolveConflicts(conflicts, 'keep')}>Keep theirs</Button>
      <Button onPress={() => resolveConflicts(conflicts, 'take')}>Take theirs into the pack</Button>
      <Button variant="danger" onPress={() => resolveConflicts(conflicts, 'overwrite')}>
        {verb} theirs
      </Button>
    </Row>
  )
}
