import { useDeferredValue, type ReactElement, type ReactNode } from 'react'
import { Draft } from '../../pack/edit'
import { jsonOf } from '../../pack/jsonFile'
import { versionOfFile } from '../../pack/resources'
import { rootPlace, type Place } from '../../schema/place'
import type { Schema } from '../../schema/schema'
import { useGameData } from '../../store/gameData'
import { applyEdit, useOpenPack, usePackFile } from '../../store/openPack'
import { isLargeJson } from '../../syntax/jsonReparse'
import { Callout, Loading } from '../kit/Layout'
import { FileProblems } from './FieldProblems'
import { FormProvider } from './FormProvider'

interface FileFormProps {
  readonly path: string
  readonly schema: Schema
  /** Completes "Undo …". */
  readonly editLabel: string
  /** Offered when the file's text is too broken for a form. */
  readonly brokenAction?: ReactNode
  readonly children: (root: Place) => ReactNode
}

/** A form over one JSON file of the open pack. */
export function FileForm(props: FileFormProps): ReactElement {
  return <FormOfFile key={props.path} {...props} />
}

function FormOfFile({
  path,
  schema,
  editLabel,
  brokenAction,
  children,
}: FileFormProps): ReactElement | null {
  const file = usePackFile(path)
  const game = useGameData(useOpenPack(({ pack }) => versionOfFile(pack, path).version))
  // A large file's first render is deferred, so that React can pause between the parse and the rows.
  const isReady = useDeferredValue(true, !isLargeJson(file?.text ?? ''))
  if (!file) return null
  if (!isReady) return <Loading />
  const { root, errors } = jsonOf(file)
  if (errors[0]) {
    const line = file.text.slice(0, errors[0].start).split(/\r\n|\r|\n/).length
    return (
      <Callout tone="error" flush actions={brokenAction}>
        This file is not valid JSON, so it cannot be shown as a form. Line {line}:{' '}
        {errors[0].message}.
      </Callout>
    )
  }
  return (
    <FormProvider
      onPatches={(patches, typingAt) =>
        applyEdit((pack) =>
          new Draft(pack).patch(path, ...patches).toEdit(editLabel, typingAt && path + typingAt),
        )
      }
    >
      <FileProblems path={path} root={root}>
        {children(rootPlace(file.text, root, schema, game))}
      </FileProblems>
    </FormProvider>
  )
}
