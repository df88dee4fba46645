import { ChevronDown, ChevronRight, Wrench } from 'lucide-react'
import { useMemo, type ReactElement, type ReactNode } from 'react'
import type { FileFix } from '../../analysis/fixes'
import { causeOf, type FileProblem, type ProblemGroup } from '../../analysis/groups'
import { positionIn } from '../../analysis/position'
import type { PackFile } from '../../pack/packFile'
import { notifyUndoable, useOpenPack } from '../../store/openPack'
import { applyFix, applyFixes } from '../../store/fixes'
import { fileProblems } from '../../store/problems'
import type { Problem } from '../../syntax/problem'
import { Button } from '../kit/Button'
import { ToneIcon } from '../kit/Layout'
import { otherVersionOf } from './checkedAs'
import { currentProblem, openProblem } from './openProblem'
import css from './problems.module.css'

interface ProblemRowProps {
  readonly listed: FileProblem
  /** The content that was checked. */
  readonly file: PackFile | undefined
  readonly isInGroup: boolean
  readonly onFixed: () => void
}

export function ProblemRow({ listed, file, isInGroup, onFixed }: ProblemRowProps): ReactElement {
  const { path, problem } = listed
  const { line, column } = positionIn(file, problem.start)
  const version = useOpenPack(({ pack }) => otherVersionOf(pack, path))
  const place = problem.end > 0 ? `${path}:${line}:${column}` : path
  const fix = (label: string): void => {
    const chosen = currentProblem(listed)?.fixes?.find((each) => each.label === label)
    if (chosen && applyFix(path, chosen)) onFixed()
  }
  return (
    <div className={css.row} data-nested={isInGroup || undefined}>
      <button type="button" className={css.open} onClick={() => openProblem(listed)}>
        <Summary problem={problem} where={version ? `${place} · as ${version}` : place} />
      </button>
      {problem.fixes?.map(({ label }) => (
        <FixButton key={label} label={label} onPress={() => fix(label)} />
      ))}
    </div>
  )
}

interface GroupRowProps {
  readonly group: ProblemGroup
  readonly isOpen: boolean
  readonly onToggle: () => void
  readonly onFixed: () => void
}

export function GroupRow({ group, isOpen, onToggle, onFixed }: GroupRowProps): ReactElement {
  const { members } = group
  const [{ path, problem }] = members
  const paths = useMemo(() => new Set(members.map((member) => member.path)), [members])
  const count = members.length.toLocaleString('en')
  const where = `${count} like this in ${paths.size === 1 ? path : `${paths.size.toLocaleString('en')} files`}`
  const Chevron = isOpen ? ChevronDown : ChevronRight
  const fixAll = (index: number): void => {
    const fixes = [...paths].flatMap((each) =>
      fileProblems(each).flatMap((now): FileFix[] => {
        const fix = causeOf(now) === group.key && now.fixes?.[index]
        return fix ? [{ path: each, fix }] : []
      }),
    )
    if (fixes.length === 0 || !applyFixes(fixes)) return
    notifyUndoable(
      `Applied the fix to ${paths.size === 1 ? path : `${paths.size.toLocaleString('en')} files`}.`,
    )
    onFixed()
  }
  return (
    <div className={css.row}>
      <button type="button" className={css.open} aria-expanded={isOpen} onClick={onToggle}>
        <Summary
          problem={problem}
          where={
            <>
              <Chevron aria-hidden />
              {where}
            </>
          }
        />
      </button>
      {problem.fixes?.map(({ label }, index) => {
        const isShared = members.every((each) => each.problem.fixes?.[index]?.label === label)
        if (!isShared && index > 0) return undefined
        // One objective created, or one function, mends them all.
        const action = isShared && problem.fixes?.[index]
        if (action && 'action' in action && 'id' in action.action) {
          const fixOnce = (): void => {
            if (applyFix(path, action)) onFixed()
          }
          return <FixButton key={label} label={label} onPress={fixOnce} />
        }
        const text = isShared ? `Fix all: ${label}` : `Fix all, as in: ${label}`
        return <FixButton key={label} label={text} onPress={() => fixAll(index)} />
      })}
    </div>
  )
}

function Summary({ problem, where }: { problem: Problem; where: ReactNode }): ReactElement {
  return (
    <>
      <ToneIcon tone={problem.severity} />
      <span className={css.text}>
        <span>{problem.message}</span>
        <small>
          {where} · {problem.code}
        </small>
      </span>
    </>
  )
}

function FixButton({ label, onPress }: { label: string; onPress: () => void }): ReactElement {
  const readOnly = useOpenPack((open) => open.readOnly)
  return (
    <Button icon={Wrench} className={css.fix} isDisabled={readOnly} onPress={onPress}>
      <span title={label}>{label}</span>
    </Button>
  )
}
