import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react'
import { renameRefusal, renameWarning, targetRefusal } from '../../analysis/rename/refusal'
import { surveyRename, type Survey } from '../../analysis/rename/survey'
import { idForName, nameOf, nounOf } from '../../analysis/rename/target'
import { messageOf } from '../../pack/errorMessage'
import { notifyError } from '../../store/notices'
import { usePackStore } from '../../store/openPack'
import { applyRename, closeRename, surveyContext, type RenameRequest } from '../../store/rename'
import { Dialog } from '../kit/Dialog'
import { Callout } from '../kit/Layout'
import { selectLastPart } from '../kit/NameDialog'
import { Progress } from '../kit/Progress'
import { TextField } from '../kit/TextField'
import css from './rename.module.css'

const RenamePreview = lazy(async () => ({
  default: (await import('./RenamePreview')).RenamePreview,
}))

/** Asks for a new name, and shows all that changes with it. */
export function RenameEverywhere({ request }: { request: RenameRequest }): ReactElement {
  const [text, setText] = useState(request.to ?? nameOf(request))
  const { survey, fraction, failure } = useSurvey(request)
  const to = idForName(request, text.trim())
  const isUntouched = to === request.id || text.trim() === ''
  const verdict = useVerdict(survey, isUntouched ? undefined : to)
  const blocker = failure ?? (survey && targetRefusal(survey))
  const warning = renameWarning(request)

  // Enter may come before the pack has been read, and then waits for it.
  const [submitted, setSubmitted] = useState<string>()
  const isDue = submitted === to && verdict !== undefined && !verdict.refusal
  useEffect(() => {
    if (!isDue || !survey) return undefined
    const ended = new AbortController()
    applyRename(survey, to, ended.signal).then(
      (isDone) => isDone && request.onDone?.(nameOf({ kind: request.kind, id: to })),
      (error) => {
        if (ended.signal.aborted) return
        closeRename()
        notifyError(error)
      },
    )
    return () => ended.abort()
  }, [isDue, survey, to, request])

  const isAdvancement = request.kind === 'advancement'
  return (
    <Dialog
      title={isAdvancement ? 'Change id' : `Rename ${nounOf(request)}`}
      width={820}
      onClose={closeRename}
      submit={{
        label: isAdvancement ? 'Change id' : 'Rename',
        run: () => setSubmitted(to),
        isDisabled: isUntouched || Boolean(blocker ?? verdict?.refusal),
      }}
    >
      <TextField
        code
        autoFocus
        label={isAdvancement ? 'Id' : 'Name'}
        value={text}
        onChange={(typed) => {
          setText(typed)
          setSubmitted(undefined)
        }}
        onFocus={({ target }) => selectLastPart(target, { hasExtension: false })}
        help={
          request.kind === 'function' || request.kind === 'folder'
            ? 'To move it, change the folders before its name. Every use follows.'
            : 'Every use in commands, JSON and click events follows.'
        }
        error={blocker ? undefined : verdict?.refusal}
      />
      {blocker && <Callout tone="error">{blocker}</Callout>}
      {!blocker && warning && <Callout tone="warning">{warning}</Callout>}
      {!blocker && (
        <div className={css.preview}>
          {survey ? (
            <Suspense fallback={<Progress label="Finding every use" />}>
              <RenamePreview
                survey={survey}
                to={isUntouched || verdict?.refusal ? undefined : to}
              />
            </Suspense>
          ) : (
            <Progress label="Finding every use" fraction={fraction} />
          )}
        </div>
      )}
    </Dialog>
  )
}

interface SurveyState {
  readonly survey?: Survey
  readonly fraction?: number
  readonly failure?: string
}

function useSurvey({ kind, id }: RenameRequest): SurveyState {
  const revision = usePackStore((state) => state.revision)
  const [state, setState] = useState<SurveyState & { revision?: number }>({})
  useEffect(() => {
    const ended = new AbortController()
    const report = (next: SurveyState): void => {
      if (!ended.signal.aborted) setState({ ...next, revision })
    }
    const context = surveyContext(ended.signal, (fraction) => report({ fraction }))
    surveyRename(context, { kind, id }).then(
      (survey) => report({ survey }),
      (error) => report({ failure: messageOf(error) }),
    )
    return () => ended.abort()
  }, [kind, id, revision])
  return state.revision === revision ? state : {}
}

/** Undefined until the name has been checked. */
function useVerdict(
  survey: Survey | undefined,
  to: string | undefined,
): { refusal?: string } | undefined {
  const [verdict, setVerdict] = useState<{ survey: Survey; to: string; refusal?: string }>()
  useEffect(() => {
    if (!survey || to === undefined) return undefined
    const ended = new AbortController()
    const report = (refusal: string | undefined): void => {
      if (!ended.signal.aborted) setVerdict({ survey, to, refusal })
    }
    renameRefusal(surveyContext(ended.signal), survey, to).then(report, (error) =>
      report(messageOf(error)),
    )
    return () => ended.abort()
  }, [survey, to])
  return verdict?.survey === survey && verdict?.to === to ? verdict : undefined
}
