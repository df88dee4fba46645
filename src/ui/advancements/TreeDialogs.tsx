import { useEffect, useState, type ReactElement } from 'react'
import {
  addChild,
  addHook,
  addTab,
  idForTitle,
  type ChildrenFate,
} from '../../advancement/treeEdits'
import { namespaceOf, toResourceId, type ResourceId } from '../../game/resourceId'
import { Draft } from '../../pack/edit'
import { applyEdit, openPack } from '../../store/openPack'
import { Button } from '../kit/Button'
import { Dialog } from '../kit/Dialog'
import { Stack } from '../kit/Layout'
import { NameDialog } from '../kit/NameDialog'
import { TextField } from '../kit/TextField'
import { KeysDialog } from './KeysDialog'
import { useAdvancements } from './nodeLook'
import { AddUnderDialog, MoveDialog, SearchDialog } from './PickDialogs'
import { select } from './selection'
import { closeDialog, describe, remove, useTreeDialog } from './treeActions'

export function TreeDialogs(): ReactElement | undefined {
  const dialog = useTreeDialog()
  useEffect(() => () => useTreeDialog.setState(undefined, true), [])
  if (dialog?.kind === 'add') return <AddDialog parent={dialog.parent} />
  if (dialog?.kind === 'delete') return <DeleteDialog ids={dialog.ids} />
  if (dialog?.kind === 'move') return <MoveDialog ids={dialog.ids} />
  if (dialog?.kind === 'addUnder') return <AddUnderDialog />
  if (dialog?.kind === 'addHook') return <AddHookDialog />
  if (dialog?.kind === 'search') return <SearchDialog />
  return dialog && <KeysDialog />
}

function AddHookDialog(): ReactElement {
  const { namespace } = openPack()
  const idOf = (name: string): ResourceId =>
    name.includes(':') ? toResourceId(name) : `${namespace}:hooks/${name}`
  return (
    <NameDialog
      title="New event hook"
      label="Name"
      submitLabel="Create event hook"
      initial=""
      placeholder="ate_apple"
      help="You choose its trigger next. It comes with a function that resets it, so it fires every time."
      makeEdit={(pack, name) => addHook(pack, idOf(name), namespace)}
      onDone={(name) => select(idOf(name))}
      onClose={closeDialog}
    />
  )
}

function AddDialog({ parent }: { parent: ResourceId | undefined }): ReactElement {
  const { pack, namespace } = openPack()
  const [title, setTitle] = useState('')
  const [typedId, setTypedId] = useState<string>()
  const derivedId = idForTitle(pack, title, namespace, parent)
  const idText = typedId?.trim() ?? derivedId
  const id = idText.indexOf(':') > 0 ? idText : `${namespaceOf(derivedId)}:${idText}`
  const refusal = new Draft(pack).refusalOf('advancement', id)
  const noun = parent === undefined ? 'tab' : 'advancement'

  const run = (): void => {
    const fields = { id, title: title.trim() || `New ${noun}` }
    const edit = applyEdit(() =>
      parent === undefined ? addTab(pack, fields) : addChild(pack, parent, fields),
    )
    if (!edit) return
    closeDialog()
    select(edit.id)
  }
  return (
    <Dialog
      title={`New ${noun}`}
      onClose={closeDialog}
      submit={{ label: `Create ${noun}`, run, isDisabled: refusal !== undefined }}
    >
      <Stack>
        <TextField
          label="Title"
          autoFocus
          placeholder={parent === undefined ? 'My Quests' : 'Zombie Hunter'}
          value={title}
          onChange={setTitle}
        />
        <TextField
          label="Id"
          code
          help="The name that commands use. Players do not see it."
          error={refusal}
          value={typedId ?? derivedId}
          onChange={setTypedId}
        />
      </Stack>
    </Dialog>
  )
}

function DeleteDialog({ ids }: { ids: readonly ResourceId[] }): ReactElement {
  const index = useAdvancements()
  const size = index.branchesOf(ids).size
  const followers = size - ids.length
  const isOne = ids.length === 1
  const isRoot = isOne && index.get(ids[0] ?? '')?.parent === undefined
  const removeAnd = (children: ChildrenFate) => (): void => {
    closeDialog()
    remove(ids, children)
  }
  let fate = isRoot
    ? 'each of its children starts a tab of its own'
    : 'its children move up to its parent'
  if (!isOne) fate = 'their children move up, or start tabs where nothing is left above'
  return (
    <Dialog
      title={`Delete ${describe(ids)}?`}
      onClose={closeDialog}
      actions={
        <>
          <Button onPress={closeDialog}>Cancel</Button>
          <Button onPress={removeAnd('moveUp')}>Delete only {isOne ? 'this' : 'these'}</Button>
        </>
      }
      submit={{ label: `Delete all ${size}`, run: removeAnd('delete'), danger: true }}
    >
      <p>
        {followers === 1 ? 'One advancement comes' : `${followers} advancements come`} after{' '}
        {isOne ? 'it' : 'them'}. If you delete only {isOne ? 'this one' : 'these'}, {fate}.
      </p>
    </Dialog>
  )
}
